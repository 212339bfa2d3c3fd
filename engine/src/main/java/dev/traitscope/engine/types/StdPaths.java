package dev.traitscope.engine.types;

import dev.traitscope.engine.hir.Def;
import java.util.Map;
import java.util.Set;

/** Where the real standard library, which is three crates, keeps what the model has in one. */
final class StdPaths {
  private static final Set<String> IN_ALLOC =
      Set.of("vec", "string", "boxed", "rc", "collections", "Arc", "Weak", "Cow", "ToOwned");
  private static final Set<String> IN_STD =
      Set.of("io", "fs", "env", "path", "process", "thread", "sync", "ffi", "net", "Instant");
  private static final Map<String, String> MOVED =
      Map.of(
          "HashMap", "std::collections::hash::map",
          "HashSet", "std::collections::hash::set",
          "RandomState", "std::hash::random",
          "BTreeMap", "alloc::collections::btree::map",
          "BTreeSet", "alloc::collections::btree::set",
          "Arc", "alloc::sync",
          "Mutex", "std::sync::poison::mutex",
          "Range", "core::ops::range",
          "RangeInclusive", "core::ops::range");
  private static final Set<String> WITH_ALLOCATOR =
      Set.of(
          "Box",
          "Vec",
          "Rc",
          "Arc",
          "VecDeque",
          "BinaryHeap",
          "LinkedList",
          "BTreeMap",
          "BTreeSet");

  private StdPaths() {}

  /** Whether the real type has one more parameter, which stable Rust can only leave out. */
  static boolean takesAllocator(Def def) {
    return WITH_ALLOCATOR.contains(def.name());
  }

  static String realPath(Def def) {
    String moved = MOVED.get(def.name());
    if (moved != null) {
      return moved + "::" + def.name();
    }
    String inside = def.path().substring(def.crate().name().length());
    String module = inside.replaceFirst("^::(\\w+).*", "$1");
    if (IN_ALLOC.contains(module) || IN_ALLOC.contains(def.name())) {
      return "alloc" + inside;
    }
    boolean inStd = IN_STD.contains(module) || IN_STD.contains(def.name());
    return (inStd && !inside.contains("::atomic::") ? "std" : "core") + inside;
  }
}
