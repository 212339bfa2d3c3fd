package dev.traitscope.engine.mir.build;

import dev.traitscope.engine.hir.VariantDef;
import dev.traitscope.engine.mir.Constant;
import dev.traitscope.engine.mir.Place;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.syntax.ast.BinaryOp;
import dev.traitscope.engine.thir.ThirPat;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/** One way for a pattern to match: tests that must all pass, outermost first, and its bindings. */
record Alternative(List<Test> tests, List<Bind> bindings) {
  static final Alternative ALWAYS = new Alternative(List.of(), List.of());

  /** Gives a variable the value of a place, or a reference to it. */
  record Bind(ThirPat.Binding binding, Place place, Span span) {}

  /** A question about a place. */
  sealed interface Test {
    Place place();
  }

  record IsVariant(Place place, VariantDef variant) implements Test {}

  /** The place holds this integer, char or bool. */
  record IsScalar(Place place, BigInteger value) implements Test {}

  /** Compares the place, or with {@code ofLength} its length, with a constant. */
  record Compares(Place place, BinaryOp op, Constant value, boolean ofLength) implements Test {}

  /** An or-pattern that binds nothing. */
  record AnyOf(Place place, List<Alternative> alternatives) implements Test {}

  static Alternative of(Test... tests) {
    return new Alternative(List.of(tests), List.of());
  }

  Alternative and(Alternative other) {
    return new Alternative(
        Stream.concat(tests.stream(), other.tests.stream()).toList(),
        Stream.concat(bindings.stream(), other.bindings.stream()).toList());
  }

  /** Every place that is looked at. */
  Stream<Place> testedPlaces() {
    return tests.stream()
        .flatMap(test ->
            test instanceof AnyOf any
                ? any.alternatives().stream().flatMap(Alternative::testedPlaces)
                : Stream.of(test.place()));
  }
}
