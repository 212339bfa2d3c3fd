package dev.traitscope.engine.types;

import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.index.StdHomes;
import java.util.Set;

/** Where the real standard library, which is three crates, keeps what the model has in one. */
final class StdPaths {
  private static final Set<String> IN_ALLOC = Set.of("vec", "string", "boxed", "rc", "collections");
  private static final Set<String> IN_STD =
      Set.of("io", "fs", "env", "path", "process", "thread", "sync", "ffi", "net");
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
    for (StdHomes.Home home : StdHomes.named(def.name())) {
      if (def.equals(def.crate().findStdItem(home.publicPath()))) {
        return home.module() + "::" + def.name();
      }
    }
    String inside = def.path().substring(def.crate().name().length());
    String module = inside.replaceFirst("^::(\\w+).*", "$1");
    if (IN_ALLOC.contains(module)) {
      return "alloc" + inside;
    }
    boolean inStd = IN_STD.contains(module);
    return (inStd && !inside.contains("::atomic::") ? "std" : "core") + inside;
  }
}
