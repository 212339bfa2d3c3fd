package dev.traitscope.engine.resolve;

import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.ModuleDef;
import dev.traitscope.engine.source.Cancellation;
import dev.traitscope.engine.syntax.ast.Item;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The {@code #[on_demand]} modules of std, whose files are read when a path first leads into them.
 * Each impl in such a module names one of the module's own types or traits, so no goal can need it
 * before then.
 */
final class UnreadModules {
  private final Map<Def, Runnable> readers = new LinkedHashMap<>();

  void declare(Item item, Item.Mod module, Place place) {
    CrateResolver resolver = place.resolver();
    ModuleDef def = resolver.register(new ModuleDef(Headers.of(module.name(), item, place)));
    NameTable table = resolver.newTable(def);
    place.table().define(def.name(), Namespace.TYPE, Binding.of(def));
    readers.put(
        def,
        () -> {
          if (place.folder().load(module.name(), null, item.span(), resolver)
              instanceof ModuleFolder.Loaded loaded) {
            Place inside =
                new Place(
                    def, table, table.scope(), place.macros(), loaded.folder(), place.depth());
            ItemCollector collector = new ItemCollector(table);
            collector.collect(resolver.parse(loaded.file()), inside);
            collector.finish();
          }
        });
  }

  void read(Def module) {
    if (!readers.isEmpty() && readers.remove(module) instanceof Runnable reader) {
      Cancellation.putOffDuring(reader);
    }
  }

  void readAll() {
    while (!readers.isEmpty()) {
      read(readers.keySet().iterator().next());
    }
  }
}
