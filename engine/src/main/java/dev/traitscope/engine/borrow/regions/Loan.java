package dev.traitscope.engine.borrow.regions;

import dev.traitscope.engine.mir.BorrowKind;
import dev.traitscope.engine.mir.Place;
import dev.traitscope.engine.source.Span;

/**
 * A borrow that restricts its place for as long as its region lasts.
 *
 * @param point where it is made
 * @param holder where the reference goes first
 */
public record Loan(int point, Place place, BorrowKind kind, int region, Place holder, Span span) {}
