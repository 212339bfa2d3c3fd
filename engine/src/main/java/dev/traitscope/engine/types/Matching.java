package dev.traitscope.engine.types;

/** Reads an item's arguments off a type that is known to fit one of the item's own. */
public final class Matching {
  private Matching() {}

  /** Binds each argument of an impl's header in turn. */
  public static Args bind(Args header, Args actual, Args args) {
    Args bound = args;
    for (int index = 0; index < header.size(); index++) {
      bound = bind(header.get(index), actual.get(index), bound);
    }
    return bound;
  }

  /** {@code args}, with each parameter of the pattern set to what {@code actual} has there. */
  public static Args bind(GenericArg pattern, GenericArg actual, Args args) {
    Args bound = args;
    switch (pattern) {
      case Ty.Param param -> bound = args.with(param.index(), actual);
      case Region.Param param -> bound = args.with(param.index(), actual);
      case Ty.Projection _ -> {}
      case Ty ty
          when actual instanceof Ty other
              && ty.getClass() == other.getClass()
              && ty.parts().size() == other.parts().size() -> {
        for (int index = 0; index < ty.parts().size(); index++) {
          bound = bind(ty.parts().get(index), other.parts().get(index), bound);
        }
      }
      default -> {}
    }
    return bound;
  }
}
