package dev.traitscope.app;

import dev.traitscope.app.workspace.Gallery;
import dev.traitscope.engine.project.cargo.Project;
import dev.traitscope.engine.project.cargo.Selection;
import dev.traitscope.engine.project.trusted.HostCode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The samples, for tests that have no toolchain. */
public final class Samples {
  private Samples() {}

  /** Those with no build script and no procedural macro. The others have an Agreement. */
  public static List<String> needingNoTrust() {
    return Gallery.names().stream()
        .filter(name -> !needsTrust(Path.of("../sample-projects", name)))
        .toList();
  }

  public static boolean needsTrust(Path project) {
    return !HostCode.of(Project.open(project, Map.of()).load(Selection.DEFAULT).roots()).isEmpty();
  }
}
