package dev.traitscope.engine.types;

import java.util.function.UnaryOperator;

/** Rebuilds types. An override of {@code foldTy} calls {@link Ty#foldParts} to go deeper. */
public interface TypeFolder {
  /** Replaces every region, bound ones too, by the erased one. */
  TypeFolder ERASER =
      new TypeFolder() {
        @Override
        public int interest() {
          return TypeFlags.REGION;
        }

        @Override
        public Region foldRegion(Region region) {
          return Region.ERASED;
        }
      };

  /** The {@link TypeFlags} that this folder acts on. What has none of them is left alone. */
  int interest();

  default Ty foldTy(Ty ty) {
    return ty.foldParts(this);
  }

  default Region foldRegion(Region region) {
    return region;
  }

  default Const foldConst(Const constant) {
    return constant;
  }

  /** Replaces each parameter by its argument. One past the end of {@code args} stays. */
  static TypeFolder substituting(Args args) {
    return new Substitution(args);
  }

  /** Replaces every region, from left to right. */
  static TypeFolder mappingRegions(UnaryOperator<Region> mapping) {
    return new TypeFolder() {
      @Override
      public int interest() {
        return TypeFlags.ANY_REGION;
      }

      @Override
      public Region foldRegion(Region region) {
        return mapping.apply(region);
      }
    };
  }

  /** Replaces, inside out, each type that has one of the flags. */
  static TypeFolder mappingTypes(int flags, UnaryOperator<Ty> mapping) {
    return new TypeFolder() {
      @Override
      public int interest() {
        return flags;
      }

      @Override
      public Ty foldTy(Ty ty) {
        return mapping.apply(ty.foldParts(this));
      }
    };
  }
}
