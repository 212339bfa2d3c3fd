package dev.traitscope.app.window;

import dev.traitscope.app.panel.PanelType;
import dev.traitscope.app.panel.layout.LayoutPanel;
import dev.traitscope.app.panel.mono.MonoPanel;
import dev.traitscope.app.panel.step.StepPanel;
import dev.traitscope.app.panel.traits.TraitsPanel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The panels, in the order of their tabs. Using this class opens no window. */
public final class Panels {
  private Panels() {}

  public static List<PanelType> all() {
    List<PanelType> all = new ArrayList<>();
    all.add(TraitsPanel.TYPE);
    all.add(LayoutPanel.TYPE);
    all.add(MonoPanel.TYPE);
    all.add(StepPanel.TYPE);
    return List.copyOf(all);
  }

  public static Optional<PanelType> withId(String id) {
    return all().stream().filter(type -> type.id().equals(id)).findFirst();
  }
}
