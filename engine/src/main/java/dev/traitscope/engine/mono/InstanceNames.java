package dev.traitscope.engine.mono;

import dev.traitscope.engine.types.ClosureKind;
import dev.traitscope.engine.types.Ty;
import dev.traitscope.engine.types.TyPrinter;

/** Spells instances as rustc does. */
final class InstanceNames {
  private InstanceNames() {}

  static String of(Instance instance) {
    TyPrinter printer = TyPrinter.SHORT;
    return switch (instance) {
      case Instance.Item item -> printer.path(item.def(), item.args());
      case Instance.Intrinsic intrinsic -> printer.path(intrinsic.def(), intrinsic.args());
      case Instance.Foreign foreign -> foreign.def().name();
      case Instance.Virtual call -> printer.path(call.method(), call.args());
      case Instance.Constructor made -> printer.path(made.variant(), made.args());
      case Instance.ClosureCall call -> shim(call.closure(), call.via());
      case Instance.FunctionCall call -> shim(call.function(), call.via());
      case Instance.CloneShim clone -> "<" + clone.ty().show() + " as Clone>::clone";
    };
  }

  private static String shim(Ty callee, ClosureKind via) {
    String trait =
        switch (via) {
          case FN -> "Fn";
          case FN_MUT -> "FnMut";
          case FN_ONCE -> "FnOnce";
        };
    return "<" + callee.show() + " as " + trait + ">::" + via.methodName();
  }
}
