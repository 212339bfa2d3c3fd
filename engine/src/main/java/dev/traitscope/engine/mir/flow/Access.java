package dev.traitscope.engine.mir.flow;

import dev.traitscope.engine.mir.BorrowKind;
import dev.traitscope.engine.mir.MirBody;
import dev.traitscope.engine.mir.Operand;
import dev.traitscope.engine.mir.Place;
import dev.traitscope.engine.mir.Projection;
import dev.traitscope.engine.mir.Rvalue;
import dev.traitscope.engine.mir.Statement;
import dev.traitscope.engine.mir.Terminator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One use of a place by a statement or terminator. */
public record Access(Place place, Kind kind, @Nullable BorrowKind borrow) {

  /** What is done to the place. */
  public enum Kind {
    COPY,
    MOVE,
    BORROW,
    /** Only its variant or its length is read. */
    PEEK,
    /** It is matched on or bound. */
    INSPECT,
    /** It is named, and nothing is read. */
    MENTION,
    WRITE,
    DROP,
    /** Its old value is dropped by an assignment. */
    REPLACE,
    STORAGE_LIVE,
    STORAGE_DEAD
  }

  private Access(Place place, Kind kind) {
    this(place, kind, null);
  }

  /** A statement's accesses, in the order in which they happen. */
  public static List<Access> of(Statement statement, MirBody body) {
    return switch (statement) {
      case Statement.Assign(Place place, Rvalue value, _) -> {
        List<Access> all = reads(value.operands());
        if (value instanceof Rvalue.Borrow borrow) {
          all.add(new Access(borrow.place(), Kind.BORROW, borrow.kind()));
        } else if (value.inspected() != null) {
          all.add(new Access(value.inspected(), Kind.PEEK));
        }
        all.add(new Access(place, Kind.WRITE));
        yield all;
      }
      case Statement.StorageLive live ->
          List.of(new Access(body.place(live.local()), Kind.STORAGE_LIVE));
      case Statement.StorageDead dead ->
          List.of(new Access(body.place(dead.local()), Kind.STORAGE_DEAD));
      case Statement.Note(Place place, Statement.Inspected _, _) ->
          List.of(new Access(place, Kind.INSPECT));
      case Statement.Note(Place place, Statement.Mentioned _, _) ->
          List.of(new Access(place, Kind.MENTION));
      case Statement.Note _, Statement.Begin _ -> List.of();
    };
  }

  /** A terminator's accesses. A write among them happens only if it does not unwind. */
  public static List<Access> of(Terminator terminator, MirBody body) {
    List<Access> all = reads(terminator.operands());
    switch (terminator) {
      case Terminator.SwitchVariant branch -> all.add(new Access(branch.place(), Kind.PEEK));
      case Terminator.Drop drop ->
          all.add(new Access(drop.place(), drop.replacing() ? Kind.REPLACE : Kind.DROP));
      case Terminator.Return _ -> all.add(new Access(body.place(MirBody.RESULT), Kind.COPY));
      default -> {}
    }
    if (terminator.written() != null) {
      all.add(new Access(terminator.written(), Kind.WRITE));
    }
    return all;
  }

  private static List<Access> reads(List<Operand> operands) {
    List<Access> all = new ArrayList<>(operands.size() + 1);
    for (Operand operand : operands) {
      if (operand.source() != null) {
        all.add(
            new Access(operand.source(), operand instanceof Operand.Move ? Kind.MOVE : Kind.COPY));
      }
    }
    return all;
  }

  /** Whether the local's earlier value is of no more interest after this. */
  public boolean definesLocal() {
    return kind == Kind.STORAGE_LIVE
        || kind == Kind.STORAGE_DEAD
        || (kind == Kind.WRITE && place.isLocal());
  }

  public boolean isDrop() {
    return kind == Kind.DROP || kind == Kind.REPLACE;
  }

  /** The locals that hold the place's indices. */
  public List<Integer> indexLocals() {
    List<Integer> locals = List.of();
    for (Projection step : place.projections()) {
      if (step instanceof Projection.Index index) {
        locals = new ArrayList<>(locals);
        locals.add(index.local());
      }
    }
    return locals;
  }
}
