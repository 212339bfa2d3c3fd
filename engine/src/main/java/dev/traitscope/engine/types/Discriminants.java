package dev.traitscope.engine.types;

import dev.traitscope.engine.hir.AdtDef;
import dev.traitscope.engine.hir.AnonConstDef;
import dev.traitscope.engine.hir.VariantDef;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Numbers the variants of an enum. */
final class Discriminants {
  private Discriminants() {}

  static List<BigInteger> compute(AdtDef adt) {
    IntTy type = Signatures.discriminantType(adt);
    List<BigInteger> values = new ArrayList<>();
    BigInteger next = BigInteger.ZERO;
    for (VariantDef variant : adt.variants()) {
      AnonConstDef written = variant.discriminant();
      if (written != null) {
        if (!(adt.crate().service(ConstEvaluator.class).evaluate(written)
            instanceof Const.Value known)) {
          return counting(adt);
        }
        next = known.value();
      } else if (!type.holds(next)) {
        String message = "the discriminant of `" + variant + "` does not fit in `" + type + "`";
        adt.crate().diagnostics().error("E0370", message, variant.nameSpan());
        return counting(adt);
      }
      values.add(type.wrap(next));
      next = values.getLast().add(BigInteger.ONE);
    }
    return List.copyOf(values);
  }

  /** 0, 1, 2 and so on, which stand in after an error. */
  static List<BigInteger> counting(AdtDef adt) {
    return adt.variants().stream().map(variant -> BigInteger.valueOf(variant.index())).toList();
  }
}
