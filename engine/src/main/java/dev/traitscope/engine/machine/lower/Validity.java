package dev.traitscope.engine.machine.lower;

import dev.traitscope.engine.layout.Layout;
import dev.traitscope.engine.layout.Niche;
import dev.traitscope.engine.layout.Tag;
import dev.traitscope.engine.machine.memory.Allocation;
import dev.traitscope.engine.machine.memory.Bytes;
import dev.traitscope.engine.machine.memory.Fault;
import dev.traitscope.engine.machine.memory.Memory;
import dev.traitscope.engine.machine.memory.Words;
import dev.traitscope.engine.types.Ty;
import java.util.List;

/** Checks that the bytes of a constant are a value of its type, as rustc does. */
final class Validity {

  private Validity() {}

  /** Throws a {@link Fault} if they are not. What a reference points at is not looked into. */
  static void check(Form form, Bytes bytes, Memory memory) {
    Layout layout = form.layout();
    if (form.isUnion() || form.ty() instanceof Ty.Coroutine) {
      return;
    }
    require(!layout.uninhabited(), form);
    if (form.ty() instanceof Ty.Array array) {
      Form element = form.element();
      // Numbers are all valid, and elements of no size are all the same.
      long count =
          element.ty().isNumeric()
              ? 0
              : Math.min(array.length().asLong(), element.size() == 0 ? 1 : Long.MAX_VALUE);
      for (int index = 0; index < count; index++) {
        check(element, bytes.slice(index * element.size(), element.size()), memory);
      }
    } else if (!layout.variants().isEmpty()) {
      fields(form, bytes, memory);
    } else if (bytes.size() > 0) {
      require(isValidScalar(form, bytes, memory), form);
    }
    require(layout.niche() == null || isInRange(layout.niche(), bytes), form);
  }

  private static void fields(Form form, Bytes bytes, Memory memory) {
    int variant =
        switch (form.layout().tag()) {
          case Tag.None none -> none.variant();
          case Tag.Stored tag ->
              Enums.variantOf(
                  tag, bytes.get((int) tag.offset(), Math.min(tag.size(), Layout.WORD)));
        };
    require(variant >= 0, form);
    List<Form> fields = form.fields(variant);
    for (int index = 0; index < fields.size(); index++) {
      Form field = fields.get(index);
      require(!field.layout().uninhabited(), form);
      check(
          field,
          bytes.slice((int) form.layout().fieldOffset(variant, index), field.size()),
          memory);
    }
  }

  private static boolean isValidScalar(Form form, Bytes bytes, Memory memory) {
    long word = bytes.get(0, Math.min(bytes.size(), Layout.WORD));
    return switch (form.ty()) {
      case Ty.Char _ -> word < Character.MIN_SURROGATE || word > Character.MAX_SURROGATE;
      case Ty.FnPtr _ ->
          memory.find(word) instanceof Allocation target
              && target.kind() == Allocation.Kind.FUNCTION;
      case Ty.Ref _ ->
          !form.pointee().isSized() || form.pointee().size() == 0 || memory.find(word) != null;
      default -> true;
    };
  }

  private static boolean isInRange(Niche niche, Bytes bytes) {
    if (niche.size() > Layout.WORD) {
      return true;
    }
    long ones = Words.ones(niche.size());
    long start = niche.validStart().longValue();
    long value = bytes.get((int) niche.offset(), niche.size());
    return Long.compareUnsigned(
            (value - start) & ones, (niche.validEnd().longValue() - start) & ones)
        <= 0;
  }

  private static void require(boolean valid, Form form) {
    if (!valid) {
      throw Fault.undefined("its bytes are no valid `" + form.ty().show() + "`");
    }
  }
}
