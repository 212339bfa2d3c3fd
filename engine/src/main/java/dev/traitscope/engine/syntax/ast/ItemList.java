package dev.traitscope.engine.syntax.ast;

import java.util.List;

/** The inside of a file, module, trait, impl or extern block. */
public record ItemList(List<Attribute> innerAttributes, List<Item> items) {}
