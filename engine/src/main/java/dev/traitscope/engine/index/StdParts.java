package dev.traitscope.engine.index;

/** What {@code core} and {@code alloc} lack of the real std. */
public final class StdParts {
  private static final NameListing LACKING = NameListing.read("lacking.txt");

  private StdParts() {}

  /**
   * Of a module that the crate lacks, only the module itself is known. A macro has its {@code !}.
   */
  public static boolean lacks(String crate, String pathBelowCrate) {
    return LACKING.lists(crate, pathBelowCrate);
  }
}
