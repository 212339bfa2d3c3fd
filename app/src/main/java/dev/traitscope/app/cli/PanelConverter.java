package dev.traitscope.app.cli;

import dev.traitscope.app.panel.PanelType;
import dev.traitscope.app.window.Panels;
import java.util.List;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the value of {@code --panel}. */
final class PanelConverter implements ITypeConverter<PanelType> {
  @Override
  public PanelType convert(String id) {
    List<String> ids = Panels.all().stream().map(PanelType::id).toList();
    return Panels.withId(id)
        .orElseThrow(
            () -> new TypeConversionException("expected one of " + String.join(", ", ids)));
  }
}
