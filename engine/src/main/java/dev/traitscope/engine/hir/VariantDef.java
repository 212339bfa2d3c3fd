package dev.traitscope.engine.hir;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An enum's variant, or the one of a struct or union. As a value, it names the constructor. */
public final class VariantDef extends Def {
  /** How the fields are written. */
  public enum Shape {
    UNIT,
    TUPLE,
    NAMED
  }

  private final AdtDef adt;
  private final int index;
  private final Shape shape;
  private final List<FieldDef> fields;
  private @Nullable AnonConstDef discriminant;

  public VariantDef(
      Header header, int index, Shape shape, Function<VariantDef, List<FieldDef>> fields) {
    super(header);
    this.adt = (AdtDef) Objects.requireNonNull(header.parent());
    this.index = index;
    this.shape = shape;
    this.fields = fields.apply(this);
  }

  public AdtDef adt() {
    return adt;
  }

  public int index() {
    return index;
  }

  public Shape shape() {
    return shape;
  }

  public List<FieldDef> fields() {
    return fields;
  }

  public @Nullable FieldDef field(String name) {
    for (FieldDef field : fields) {
      if (field.name().equals(name)) {
        return field;
      }
    }
    return null;
  }

  /** The expression after {@code =}, if there is one. */
  public @Nullable AnonConstDef discriminant() {
    return discriminant;
  }

  public void defineDiscriminant(AnonConstDef value) {
    discriminant = value;
  }

  @Override
  public Def genericParent() {
    return adt;
  }

  @Override
  public String kindName() {
    String noun = adt.isEnum() ? "variant" : adt.kindName();
    return switch (shape) {
      case UNIT -> "unit " + noun;
      case TUPLE -> "tuple " + noun;
      case NAMED -> adt.isEnum() ? "struct variant" : noun;
    };
  }
}
