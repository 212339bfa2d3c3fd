package dev.traitscope.engine.machine.lower;

import dev.traitscope.engine.hir.Attributes;
import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.machine.memory.Fault;
import dev.traitscope.engine.machine.memory.Memory;
import dev.traitscope.engine.machine.number.FloatKind;
import dev.traitscope.engine.machine.number.FloatMath;
import dev.traitscope.engine.machine.number.IntKind;
import dev.traitscope.engine.types.Ty;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an {@code extern} block can reach: the program's own exports, and a few pure C functions.
 */
final class ForeignFunctions {
  private static final Set<String> MATHS =
      Set.of("sqrt", "cbrt", "floor", "ceil", "exp", "sin", "cos", "tan", "asin", "acos", "atan");

  private ForeignFunctions() {}

  static @Nullable FnDef definitionOf(FnDef declared, Crate crate) {
    String symbol = symbol(declared, "link_name");
    return crate.linkedCrates().stream()
        .filter(linked -> !linked.isStd())
        .flatMap(linked -> linked.defs(FnDef.class).stream())
        .filter(def -> def.attributes().has("no_mangle") || def.attributes().has("export_name"))
        .filter(def -> def.hasBody() && symbol(def, "export_name").equals(symbol))
        .findFirst()
        .orElse(null);
  }

  static void emit(Assembler assembler, FnDef declared, List<Value> arguments, Value result) {
    String symbol = symbol(declared, "link_name");
    if (arguments.size() != 1 || result.form().words() != 1) {
      assembler.fail(unknown(symbol));
      return;
    }
    Form form = arguments.getFirst().form();
    int from = arguments.getFirst().register();
    int into = result.register();
    if (Set.of("abs", "labs", "llabs").contains(symbol) && form.ty().isIntegral()) {
      IntKind kind = form.intKind();
      assembler.compute(into, from, from, (x, _) -> kind.truncate(Math.abs(kind.extend(x))));
    } else if (MATHS.contains(symbol) && form.ty().equals(Ty.F64)) {
      FloatKind kind = form.floatKind();
      assembler.compute(
          into, from, from, (x, _) -> kind.encode(FloatMath.unary(symbol, kind.decode(x))));
    } else if (symbol.equals("strlen")) {
      assembler.act((machine, words) -> words[into] = length(machine.memory(), words[from]));
    } else {
      assembler.fail(unknown(symbol));
    }
  }

  private static long length(Memory memory, long start) {
    long length = 0;
    while (memory.load(start + length, 1) != 0) {
      length++;
    }
    return length;
  }

  private static String symbol(FnDef def, String attribute) {
    Attributes.Entry entry = def.attributes().find(attribute);
    return entry == null || entry.value() == null ? def.name() : entry.value();
  }

  private static Fault unknown(String symbol) {
    return Fault.unsupported("the foreign function `" + symbol + "` is not modelled");
  }
}
