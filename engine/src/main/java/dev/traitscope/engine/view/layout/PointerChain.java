package dev.traitscope.engine.view.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pointer and what lies behind it. Each block has one cell that points to the next.
 *
 * @param object present if the chain ends in a {@code dyn}
 */
public record PointerChain(
    String type, String sentence, List<Block> blocks, @Nullable DynObject object) {

  /** A piece of memory: where it is, and its cells in memory order. */
  public record Block(String region, List<Cell> cells) {}

  /** What a cell is for. */
  public enum Use {
    /** It points to the next block. */
    ADDRESS,
    VTABLE_POINTER,
    /** A length, capacity or reference count. */
    COUNT,
    VALUE,
    /** Allocated, and not in use. */
    SPARE
  }

  /** A word or value. One with a {@code type} can be opened as a layout of its own. */
  public record Cell(String title, String detail, Use use, @Nullable TypeSubject type) {}

  /**
   * The types that may be behind a {@code dyn}, and the table of the chosen one, if there is any.
   */
  public record DynObject(
      List<String> candidates, @Nullable VtableView vtable, String whyUnknown) {}
}
