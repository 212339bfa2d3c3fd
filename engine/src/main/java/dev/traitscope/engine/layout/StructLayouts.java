package dev.traitscope.engine.layout;

import dev.traitscope.engine.layout.FieldOrder.Bias;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Lays out one list of fields: a struct, tuple, closure, union or variant. */
final class StructLayouts {
  private StructLayouts() {}

  static Layout plain(List<Layout> fields, Packing packing) {
    return withBestNiche(
        fields,
        bias ->
            place(fields, new FieldOrder(fields, packing, bias).descending(), packing, bias, 0, 1));
  }

  /** The last field stays last, since it could be unsized under other type arguments. */
  static Layout withTail(List<Layout> fields, Packing packing) {
    int tail = fields.size() - 1;
    List<Integer> order =
        new ArrayList<>(new FieldOrder(fields.subList(0, tail), packing, Bias.START).descending());
    order.add(tail);
    return place(fields, order, packing, Bias.START, 0, 1);
  }

  static Layout afterTag(List<Layout> fields, Packing packing, long tagSize, long payloadAlign) {
    long start = Layout.alignUp(tagSize, payloadAlign);
    return withBestNiche(
        fields,
        bias -> {
          List<Integer> order = new FieldOrder(fields, packing, bias).ascending();
          return place(fields, order, packing, bias, start, payloadAlign);
        });
  }

  static Layout union(List<Layout> fields, Packing packing) {
    long align = packing.minAlign();
    long size = 0;
    for (Layout field : fields) {
      align = Math.max(align, packing.alignOf(field));
      size = Math.max(size, field.size());
    }
    size = Layout.alignUp(size, align);
    var only = new Layout.Variant(Collections.nCopies(fields.size(), 0L), size, false);
    return new Layout(size, align, true, false, List.of(only), new Tag.None(0), null);
  }

  /** A niche near either end leaves the most room in one piece for an enum's other variants. */
  private static Layout withBestNiche(List<Layout> fields, Function<Bias, Layout> attempt) {
    Layout first = attempt.apply(Bias.START);
    Niche niche = first.niche();
    if (niche == null || fields.size() < 2) {
      return first;
    }
    long before = niche.offset();
    long after = first.size() - before - niche.size();
    if (before == 0 || after == 0) {
      return first;
    }
    Layout second = attempt.apply(Bias.END);
    Niche moved = second.niche();
    return moved != null && moved.offset() > Math.max(before, after) ? second : first;
  }

  private static Layout place(
      List<Layout> fields,
      List<Integer> order,
      Packing packing,
      Bias bias,
      long start,
      long minAlign) {
    List<Long> offsets = new ArrayList<>(Collections.nCopies(fields.size(), 0L));
    long align = Math.max(minAlign, packing.minAlign());
    long end = start;
    Niche best = null;
    for (int index : order) {
      Layout field = fields.get(index);
      long offset = Layout.alignUp(end, packing.alignOf(field));
      offsets.set(index, offset);
      align = Math.max(align, packing.alignOf(field));
      end = SizeLimit.check(offset + field.size());
      Niche niche = field.niche();
      if (niche != null) {
        int gain = best == null ? 1 : niche.available().compareTo(best.available());
        if (gain > 0 || (gain == 0 && bias == Bias.END)) {
          best = niche.shiftedBy(offset);
        }
      }
    }
    long size = Layout.alignUp(end, align);
    boolean sized = fields.stream().allMatch(Layout::sized);
    boolean uninhabited = fields.stream().anyMatch(Layout::uninhabited);
    var only = new Layout.Variant(List.copyOf(offsets), size, uninhabited);
    return new Layout(size, align, sized, uninhabited, List.of(only), new Tag.None(0), best);
  }
}
