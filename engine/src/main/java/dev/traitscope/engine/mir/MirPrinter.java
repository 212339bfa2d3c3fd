package dev.traitscope.engine.mir;

import java.util.List;
import java.util.stream.Collectors;

/** Writes MIR as text, for tests and for finding faults. */
public final class MirPrinter {
  private MirPrinter() {}

  public static String print(MirBody body) {
    StringBuilder out = new StringBuilder("fn " + body.owner().name() + "\n");
    for (int index = 0; index < body.locals().size(); index++) {
      LocalDecl local = body.local(index);
      String role = local.name() == null ? local.kind().toString() : local.name();
      out.append("  let _%d: %s // %s\n".formatted(index, local.ty().show(), role));
    }
    for (int index = 0; index < body.blocks().size(); index++) {
      BasicBlock block = body.block(index);
      out.append("  bb").append(index).append(block.cleanup() ? " (cleanup):\n" : ":\n");
      for (Statement statement : block.statements()) {
        out.append("    ").append(print(statement)).append('\n');
      }
      List<Integer> next = block.terminator().successors();
      out.append("    ").append(print(block.terminator()));
      out.append(next.isEmpty() ? "" : " -> " + next).append('\n');
    }
    return out.toString();
  }

  public static String print(Statement statement) {
    return switch (statement) {
      case Statement.Assign assign -> assign.place() + " = " + print(assign.value());
      case Statement.StorageLive live -> "live _" + live.local();
      case Statement.StorageDead dead -> "dead _" + dead.local();
      case Statement.Begin begin -> "// line " + begin.span().line();
      case Statement.Note note -> note.remark().getClass().getSimpleName() + " " + note.place();
    };
  }

  public static String print(Terminator terminator) {
    String operands = list(terminator.operands());
    return switch (terminator) {
      case Terminator.Call call ->
          call.destination() + " = " + print(call.callee()) + list(call.args());
      case Terminator.Checked checked -> checked.destination() + " = " + checked.op() + operands;
      case Terminator.SwitchInt branch -> "switch" + operands + " " + branch.values();
      case Terminator.SwitchVariant branch -> "match " + branch.place();
      case Terminator.Drop drop -> "drop " + drop.place();
      default -> terminator.getClass().getSimpleName() + operands;
    };
  }

  public static String print(Rvalue value) {
    String operands = list(value.operands());
    return switch (value) {
      case Rvalue.Use use -> print(use.operand());
      case Rvalue.Borrow borrow -> "&" + borrow.kind() + " " + borrow.place();
      case Rvalue.Unary unary -> unary.op() + operands;
      case Rvalue.Binary binary -> binary.op() + operands;
      case Rvalue.Cast cast -> cast.kind() + operands + " as " + cast.target().show();
      case Rvalue.Adt adt -> adt.variant().name() + operands;
      case Rvalue.Len len -> "Len(" + len.place() + ")";
      case Rvalue.Discriminant read -> "Discriminant(" + read.place() + ")";
      default -> value.getClass().getSimpleName() + operands;
    };
  }

  public static String print(Operand operand) {
    return switch (operand) {
      case Operand.Copy copy -> print(copy.place());
      case Operand.Move move -> "move " + move.place();
      case Constant.Scalar scalar -> scalar.value() + "_" + scalar.ty().show();
      case Constant.Bytes bytes -> "\"" + bytes.latin1().replace("\n", "\\n") + "\"";
      case Constant.Unknown _ -> "unknown";
      case Constant.ZeroSized value -> value.ty().show();
      case Constant.Item item -> "const " + item.def().name();
      case Constant.Param param -> "const " + param.value();
      case Constant.StaticAddress address -> "&static " + address.def().name();
      case Constant.Promoted promoted -> "promoted " + promoted.ty().show();
    };
  }

  public static String print(Place place) {
    String text = "_" + place.local();
    for (Projection step : place.projections()) {
      text =
          switch (step) {
            case Projection.Deref _ -> "(*" + text + ")";
            case Projection.Field field -> text + "." + field.index();
            case Projection.Downcast cast -> "(" + text + " as " + cast.variant().name() + ")";
            case Projection.Index index -> text + "[_" + index.local() + "]";
            case Projection.ConstantIndex index ->
                text + (index.fromEnd() ? "[-" : "[") + index.offset() + "]";
            case Projection.Subslice slice ->
                text + "[" + slice.front() + "..-" + slice.back() + "]";
          };
    }
    return text;
  }

  private static String list(List<Operand> operands) {
    return operands.stream().map(MirPrinter::print).collect(Collectors.joining(", ", "(", ")"));
  }
}
