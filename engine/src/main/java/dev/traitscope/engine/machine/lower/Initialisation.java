package dev.traitscope.engine.machine.lower;

import dev.traitscope.engine.layout.Layout;
import dev.traitscope.engine.layout.Tag;
import dev.traitscope.engine.machine.memory.Bytes;
import dev.traitscope.engine.machine.memory.WholeValue;
import dev.traitscope.engine.machine.memory.Words;
import dev.traitscope.engine.types.Ty;
import java.util.List;
import java.util.function.BiPredicate;

/** The bytes that a value must have set: all but padding, unions and other variants' fields. */
record Initialisation(Form form) implements WholeValue {
  @Override
  public boolean isIn(Bytes bytes) {
    return bytes.isInitialised(0, bytes.size())
        || allParts(form, bytes, (part, its) -> isOpaque(part) || its.isInitialised(0, its.size()));
  }

  /** Whether the bytes are whole values, one after another. */
  boolean fills(Bytes bytes) {
    for (int at = 0; at < bytes.size(); at += form.size()) {
      if (!isIn(bytes.slice(at, form.size()))) {
        return false;
      }
    }
    return true;
  }

  /** A copy of a value that has no mask, in which the bytes that it leaves out are marked so. */
  Bytes withoutPadding(Bytes value) {
    int words = Words.count(value.size());
    Bytes copy = new Bytes(new long[words], new byte[words], 0, value.size());
    copy.copyFrom(value);
    copy.markInitialised(false);
    boolean _ =
        allParts(
            form,
            copy,
            (_, its) -> {
              its.markInitialised(true);
              return true;
            });
    return copy;
  }

  /** Whether some value of the type leaves out some of its bytes. */
  static boolean mayHavePadding(Form form) {
    if (form.ty() instanceof Ty.Array) {
      return mayHavePadding(form.element());
    }
    if (isOpaque(form) || form.layout().variants().isEmpty()) {
      return false;
    }
    return !(form.layout().tag() instanceof Tag.None(int variant))
        || form.fields(variant).stream().mapToInt(Form::size).sum() < form.size()
        || form.fields(variant).stream().anyMatch(Initialisation::mayHavePadding);
  }

  private static boolean isOpaque(Form form) {
    return form.isUnion() || form.ty() instanceof Ty.Coroutine;
  }

  /** Tests each tag and each part that is not looked into, with the type that it belongs to. */
  private static boolean allParts(Form form, Bytes bytes, BiPredicate<Form, Bytes> test) {
    if (form.ty() instanceof Ty.Array) {
      Form element = form.element();
      for (int at = 0; at < bytes.size(); at += element.size()) {
        if (!allParts(element, bytes.slice(at, element.size()), test)) {
          return false;
        }
      }
      return true;
    }
    if (isOpaque(form) || form.layout().variants().isEmpty()) {
      return test.test(form, bytes);
    }
    return switch (form.layout().tag()) {
      case Tag.None none -> allFields(form, none.variant(), bytes, test);
      case Tag.Stored tag -> {
        Bytes stored = bytes.slice((int) tag.offset(), tag.size());
        int variant = Enums.variantOf(tag, stored.get(0, Math.min(tag.size(), Layout.WORD)));
        // A tag of no variant is another fault, which shows when it is matched.
        yield test.test(form, stored) && (variant < 0 || allFields(form, variant, bytes, test));
      }
    };
  }

  private static boolean allFields(
      Form form, int variant, Bytes bytes, BiPredicate<Form, Bytes> test) {
    List<Form> fields = form.fields(variant);
    for (int index = 0; index < fields.size(); index++) {
      Form field = fields.get(index);
      int at = (int) form.layout().fieldOffset(variant, index);
      if (!allParts(field, bytes.slice(at, field.size()), test)) {
        return false;
      }
    }
    return true;
  }
}
