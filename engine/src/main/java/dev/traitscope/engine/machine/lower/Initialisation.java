package dev.traitscope.engine.machine.lower;

import dev.traitscope.engine.layout.Layout;
import dev.traitscope.engine.layout.Tag;
import dev.traitscope.engine.machine.memory.Bytes;
import dev.traitscope.engine.machine.memory.WholeValue;
import dev.traitscope.engine.types.Ty;
import java.util.List;

/** The bytes that a value must have set: all but padding, unions and other variants' fields. */
record Initialisation(Form form) implements WholeValue {
  @Override
  public boolean isIn(Bytes bytes) {
    return isWhole(form, bytes);
  }

  private static boolean isWhole(Form form, Bytes bytes) {
    if (bytes.isInitialised(0, bytes.size())
        || form.isUnion()
        || form.ty() instanceof Ty.Coroutine) {
      return true;
    }
    if (form.ty() instanceof Ty.Array) {
      return hasElements(form.element(), bytes);
    }
    if (form.layout().variants().isEmpty()) {
      return false;
    }
    return switch (form.layout().tag()) {
      case Tag.None none -> hasFields(form, none.variant(), bytes);
      case Tag.Stored tag -> {
        int at = (int) tag.offset();
        int variant = Enums.variantOf(tag, bytes.get(at, Math.min(tag.size(), Layout.WORD)));
        // A tag of no variant is another fault, which shows when it is matched.
        yield bytes.isInitialised(at, tag.size())
            && (variant < 0 || hasFields(form, variant, bytes));
      }
    };
  }

  private static boolean hasElements(Form element, Bytes bytes) {
    for (int at = 0; at < bytes.size(); at += element.size()) {
      if (!isWhole(element, bytes.slice(at, element.size()))) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasFields(Form form, int variant, Bytes bytes) {
    List<Form> fields = form.fields(variant);
    for (int index = 0; index < fields.size(); index++) {
      Form field = fields.get(index);
      int at = (int) form.layout().fieldOffset(variant, index);
      if (!isWhole(field, bytes.slice(at, field.size()))) {
        return false;
      }
    }
    return true;
  }
}
