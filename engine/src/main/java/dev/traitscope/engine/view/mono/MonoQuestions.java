package dev.traitscope.engine.view.mono;

import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.view.Explorer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Questions about instances. Each throws {@link NoAnswer} if they cannot be collected. */
public final class MonoQuestions {
  private final Explorer explorer;

  public MonoQuestions(Explorer explorer) {
    this.explorer = explorer;
  }

  /** The generic items that are reached, and each of the user's even if it is not. */
  public List<MonoItem> generics() {
    return explorer.ask(compilation -> MonoItems.of(compilation.crate()).generics());
  }

  /** Every function that is reached, generic or not. */
  public List<MonoItem.Copy> functions() {
    return explorer.ask(compilation -> MonoItems.of(compilation.crate()).functions());
  }

  /** The copies of the item with this id. */
  public List<MonoItem.Copy> copies(String id) {
    return explorer.ask(compilation -> MonoItems.of(compilation.crate()).copies(id));
  }

  /** The id of the item that has a copy of this name. */
  public Optional<String> ownerOf(String copyName) {
    return explorer.ask(compilation -> MonoItems.of(compilation.crate()).ownerOf(copyName));
  }

  /**
   * The item with this id as it was written, and then those of its copies that have these names.
   */
  public List<Listing> listings(String id, List<String> copyNames) {
    return explorer.ask(compilation -> {
      MonoItems items = MonoItems.of(compilation.crate());
      Def def = items.definition(id);
      List<Listing> listings = new ArrayList<>(List.of(Listings.original(def)));
      for (String name : copyNames) {
        listings.add(Listings.copy(compilation.crate(), def, items.argumentsOf(id, name)));
      }
      return listings;
    });
  }

  /** The calls of the user's generic functions, in the user's code. */
  public List<GenericCall> calls() {
    return explorer.ask(compilation -> GenericCalls.allIn(compilation.crate()));
  }

  /** The whole program, with copies in place of the user's generics. */
  public String wholeProgram() {
    return explorer.ask(WholeProgram::of);
  }
}
