package dev.traitscope.engine.view.step;

import static java.util.Objects.requireNonNull;

import dev.traitscope.engine.layout.Layout;
import dev.traitscope.engine.layout.Tag;
import dev.traitscope.engine.machine.lower.Form;
import dev.traitscope.engine.machine.memory.Address;
import dev.traitscope.engine.machine.memory.Bytes;
import dev.traitscope.engine.types.Ty;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Cuts one value into cells, in the order of their bytes. */
final class Strip {
  private static final int MAX_CELLS = 20;
  private static final int MAX_HEX_BYTES = 24;

  /** A pointer in a cell. {@code target} is null if what it points at has no type that we know. */
  record Reference(String cell, long address, @Nullable Datum target) {}

  private record Placed(int offset, Cell cell) {}

  private final String owner;
  private final Bytes whole;
  private final Pointees pointees;
  private final ValueText text;
  private final List<Placed> placed = new ArrayList<>();
  private final List<Reference> references = new ArrayList<>();
  private final Set<Integer> lineStarts = new HashSet<>();
  private boolean folded;

  /** {@code whole} is all the bytes to account for; the cells' ids start with {@code owner}. */
  Strip(String owner, Bytes whole, Pointees pointees) {
    this.owner = owner;
    this.whole = whole;
    this.pointees = pointees;
    this.text = new ValueText(pointees);
  }

  /** Lays out the value at this offset, except for the fields that were moved out of it. */
  Strip showing(Datum value, int offset, IntPredicate movedFields) {
    if (value.size() == 0) {
      add(offset, 0, "no bytes", Cell.Kind.NOTE, value.ty().show() + " takes no space");
    } else if (value.form().layout().variants().isEmpty()
        || value.form().isUnion()
        || value.ty() instanceof Ty.Coroutine) {
      visit(value, offset, "", true);
    } else {
      aggregate(value, offset, "", true, movedFields);
    }
    return this;
  }

  /** One cell for all of it. */
  Strip covered(String words, Cell.Kind kind) {
    Cell cell = cell(0, whole.size(), words, kind, words);
    placed.add(
        new Placed(0, new Cell(cell.id(), words, kind, cell.size(), words, cell.hex(), false)));
    return this;
  }

  List<Reference> references() {
    return references;
  }

  /** The cells, with what lies between and after them. */
  List<Cell> cells(String afterwards) {
    List<Cell> cells = new ArrayList<>();
    int end = 0;
    for (Placed next : placed.stream().sorted(Comparator.comparingInt(Placed::offset)).toList()) {
      if (next.offset() > end) {
        cells.add(gap(end, next.offset(), ""));
      }
      cells.add(next.cell());
      end = Math.max(end, next.offset() + next.cell().size());
    }
    if (end < whole.size()) {
      cells.add(gap(end, whole.size(), afterwards));
    }
    return cells;
  }

  /** The id of the cell that holds a byte, or else of the last one before it. */
  String cellAt(int offset) {
    return placed.stream()
        .filter(candidate -> candidate.offset() <= offset)
        .max(Comparator.comparingInt(Placed::offset))
        .orElse(placed.getFirst())
        .cell()
        .id();
  }

  private Cell gap(int start, int end, String words) {
    int size = end - start;
    String detail = Wording.count(size, "byte") + (folded ? " more" : " not in use");
    return cell(
        start, size, folded ? "…" : words, folded ? Cell.Kind.NOTE : Cell.Kind.UNUSED, detail);
  }

  /** {@code outermost} is false inside a field or element, where there is less room. */
  private void visit(Datum value, int offset, String name, boolean outermost) {
    if (value.size() == 0) {
      return;
    }
    if (placed.size() >= MAX_CELLS) {
      folded = true;
      return;
    }
    switch (value.ty()) {
      case Ty.Array _, Ty.Slice _ -> sequence(value, offset, name, outermost);
      case Ty.Ref _, Ty.RawPtr _ -> pointer(value, offset, name, outermost);
      case Ty.FnPtr _ ->
          refer(leaf(value, offset, named(name, "fn"), Cell.Kind.VTABLE), value.word(0), null);
      case Ty.Adt _ when value.form().isUnion() -> union(value, offset, name);
      case Ty.Adt _ when value.stdName().equals("RandomState") ->
          leaf(value, offset, "hasher", Cell.Kind.NOTE);
      case Ty.Adt _ when !outermost && Pointees.ownsBuffer(value) -> {
        String cell = leaf(value, offset, named(name, text.of(value)), Cell.Kind.POINTER);
        refer(cell, requireNonNull(value.firstPointer()).word(0), pointees.contents(value));
      }
      case Ty.Coroutine future -> future(value, offset, future);
      case Ty.Adt _, Ty.Tuple _, Ty.Closure _ ->
          aggregate(value, offset, name, outermost, _ -> false);
      default -> leaf(value, offset, named(name, text.of(value)), Cell.Kind.DATA);
    }
  }

  private void aggregate(
      Datum value, int offset, String name, boolean outermost, IntPredicate moved) {
    int variant = value.variant();
    if (variant < 0) {
      add(offset, value.size(), named(name, "?"), Cell.Kind.UNUSED, "not initialised");
      return;
    }
    if (value.form().layout().tag() instanceof Tag.Stored tag && tag.valueOf(variant) != null) {
      String title = ((Ty.Adt) value.ty()).def().variants().get(variant).name();
      add(
          offset + (int) tag.offset(),
          tag.size(),
          named(name, title),
          Cell.Kind.TAG,
          "the tag of " + value.ty().show());
    }
    int firstReference = references.size();
    List<Datum.Part> parts =
        value.parts().stream().filter(part -> part.value().size() > 0).toList();
    boolean wrapper =
        parts.size() == 1 && (!value.stdName().isEmpty() || parts.getFirst().isPositional());
    for (Datum.Part part : parts) {
      String path =
          wrapper || (part.isPositional() && name.isEmpty()) ? name : path(value, name, part);
      if (moved.test(part.index())) {
        add(
            offset + part.offset(),
            part.value().size(),
            named(path, "moved"),
            Cell.Kind.GONE,
            "moved out");
      } else if (value.isCounted()
          && part.name().equals("weak")
          && parts.getFirst().value().word(0) > 0) {
        String detail = "The Weak pointers, and one more that all the strong ones share.";
        add(
            offset + part.offset(),
            Layout.WORD,
            "weak " + (part.value().word(0) - 1) + "+1",
            Cell.Kind.DATA,
            detail);
      } else if (HashTables.isSlot(value)) {
        slotField(part, offset + part.offset());
      } else {
        visit(
            part.value(),
            offset + part.offset(),
            path,
            outermost && (wrapper || Pointees.ownsBuffer(value)));
      }
    }
    if (Pointees.ownsBuffer(value) && references.size() > firstReference) {
      Reference buffer = references.get(firstReference);
      references.set(
          firstReference, new Reference(buffer.cell(), buffer.address(), pointees.contents(value)));
    }
  }

  private void future(Datum value, int offset, Ty.Coroutine future) {
    Futures futures = pointees.futures();
    int state = offset + Futures.stateField(value, future).offset();
    add(state, 1, futures.describeState(value, future), Cell.Kind.TAG, "the state of the future");
    for (Datum.Part part : futures.liveParts(value, future)) {
      visit(part.value(), offset + part.offset(), part.name(), false);
    }
  }

  /** The digits of a hash would crowd out the entry. */
  private void slotField(Datum.Part part, int offset) {
    if (part.name().equals("hash")) {
      leaf(part.value(), offset, "hash", Cell.Kind.NOTE);
    } else {
      visit(part.value(), offset, "", false);
    }
  }

  /** The library's own nesting says nothing to the user, so only its last name is kept. */
  private static String path(Datum owner, String name, Datum.Part part) {
    return name.isEmpty() || !owner.stdName().isEmpty() ? part.name() : name + "." + part.name();
  }

  private void sequence(Datum value, int offset, String name, boolean outermost) {
    int size = value.form().element().size();
    if (!outermost && size <= Layout.WORD && value.element(0).firstPointer() == null) {
      leaf(value, offset, named(name, text.of(value)), Cell.Kind.DATA);
      return;
    }
    boolean lines = outermost && (size > Layout.WORD || value.element(0).firstPointer() != null);
    int index = 0;
    while (index < value.length()) {
      if (lines) {
        lineStarts.add(offset + index * size);
      }
      if (placed.size() >= MAX_CELLS / 2 + (lines ? 2 : 0) && index < value.length() - 1) {
        long rest = value.length() - index;

        add(
            offset + index * size,
            (int) rest * size,
            "… " + rest + " more",
            Cell.Kind.NOTE,
            "folded away");
        return;
      }

      int vacant = 0;
      while (index + vacant < value.length()
          && HashTables.isVacant(value.element(index + vacant))) {
        vacant++;
      }
      if (vacant > 0) {
        add(
            offset + index * size,
            vacant * size,
            Wording.count(vacant, "empty slot"),
            Cell.Kind.UNUSED,
            "room for entries");
      } else {
        visit(value.element(index), offset + index * size, "", false);
      }
      index += Math.max(1, vacant);
    }
  }

  private void pointer(Datum value, int offset, String name, boolean outermost) {
    if (!value.isInitialised()) {
      leaf(value, offset, name, Cell.Kind.POINTER);
      return;
    }
    Datum target = pointees.of(value);
    Form pointee = value.form().pointee();
    long address = value.word(0);
    if (pointee.ty() instanceof Ty.Str
        && !outermost
        && Address.segment(address) == Address.GLOBAL) {
      leaf(value, offset, named(name, text.of(value)), Cell.Kind.POINTER);
      return;
    }
    boolean isDyn = pointee.tail().ty() instanceof Ty.Dyn;
    boolean dangles =
        Address.segment(address) != Address.NOWHERE && pointees.allocation(address) == null;
    String title = name.isEmpty() ? (isDyn ? "data" : "ptr") : name;
    String state = address == 0 ? " null" : dangles ? " freed" : "";
    String detail =
        "0x%x%s".formatted(address, target == null ? "" : ", the address of " + text.of(target));
    refer(
        add(
            offset,
            Layout.WORD,
            title + state,
            dangles ? Cell.Kind.DANGLING : Cell.Kind.POINTER,
            detail),
        address,
        target);
    if (isDyn) {
      refer(
          add(
              offset + Layout.WORD,
              Layout.WORD,
              "vtable",
              Cell.Kind.VTABLE,
              "0x%x".formatted(value.word(1))),
          value.word(1),
          null);
    } else if (!pointee.isSized()) {
      add(
          offset + Layout.WORD,
          Layout.WORD,
          (name.isEmpty() ? "len " : "× ") + value.word(1),
          Cell.Kind.DATA,
          "the length");
    }
  }

  /** Nothing says which field of a union is meant, unless it has only one of any size. */
  private void union(Datum value, int offset, String name) {
    List<Datum.Part> parts =
        value.parts().stream().filter(part -> part.value().size() > 0).toList();
    if (parts.size() == 1 && value.bytes().isInitialised(0, 1)) {
      visit(parts.getFirst().value(), offset, name, false);
    } else {
      String readings =
          parts.stream()
              .map(part -> part.name() + " " + text.of(part.value()))
              .collect(Collectors.joining(" | "));
      leaf(value, offset, named(name, readings), Cell.Kind.DATA);
    }
  }

  private String leaf(Datum value, int offset, String words, Cell.Kind kind) {
    boolean set = value.bytes().isInitialised(0, 1);
    String detail = value.ty().show() + (set ? " = " + text.of(value) : ", not initialised");
    return add(offset, value.size(), set ? words : "?", set ? kind : Cell.Kind.UNUSED, detail);
  }

  private String add(int offset, int size, String words, Cell.Kind kind, String detail) {
    Cell cell = cell(offset, size, words, kind, detail);
    placed.add(new Placed(offset, cell));

    return cell.id();
  }

  private Cell cell(int offset, int size, String words, Cell.Kind kind, String detail) {
    return new Cell(
        owner + "+" + offset,
        words,
        kind,
        size,
        detail,
        hexOf(kind, hex(whole.slice(offset, size))),
        lineStarts.contains(offset));
  }

  private void refer(String cell, long address, @Nullable Datum target) {
    references.add(new Reference(cell, address, target));
  }

  private static String named(String name, String value) {
    return name.isEmpty() ? value : name + " " + value;
  }

  /** A frame keeps no mask for most locals, so their padding and unset bytes would read as zero. */
  private static String hexOf(Cell.Kind kind, String hex) {
    return kind == Cell.Kind.UNUSED ? hex.replaceAll("\\w", "·") : hex;
  }

  static String hex(Bytes bytes) {
    StringJoiner pairs = new StringJoiner(" ", "", bytes.size() > MAX_HEX_BYTES ? " …" : "");
    for (int index = 0; index < Math.min(bytes.size(), MAX_HEX_BYTES); index++) {
      pairs.add(
          bytes.isInitialised(index, 1)
              ? HexFormat.of().toHexDigits((byte) bytes.get(index, 1))
              : "··");
    }
    return pairs.toString();
  }
}
