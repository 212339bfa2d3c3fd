package dev.traitscope.engine.project.trusted;

import dev.traitscope.engine.project.CrateOptions;
import dev.traitscope.engine.toolchain.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Every call of rustc and of a build script that Cargo plans, as {@code --unit-graph} gives them.
 */
record UnitGraph(List<Node> nodes, List<Integer> roots) {

  enum Role {
    CRATE,
    PROC_MACRO,
    SCRIPT,
    SCRIPT_RUN
  }

  /** A package, as built for the program or for the macros and scripts that run on the host. */
  record Side(String packageId, boolean host) {
    boolean isOwn() {
      return packageId.startsWith("path+");
    }
  }

  /**
   * One unit.
   *
   * @param compiled whether it becomes code that runs during the build, and is not only checked
   */
  record Node(
      Side side,
      Role role,
      boolean compiled,
      Path root,
      Set<String> features,
      CrateOptions.Profile profile,
      List<Edge> edges) {}

  /** A dependency, under the name that the code gives it. */
  record Edge(String name, int node) {}

  static UnitGraph parse(String text) throws IOException {
    Json graph = Json.parse(text);
    if (graph.get("version").number() != 1) {
      throw new IOException("its plan has a format that traitscope does not know");
    }
    List<Node> nodes = new ArrayList<>();
    for (Json unit : graph.get("units").items()) {
      nodes.add(node(unit));
    }
    List<Integer> roots = new ArrayList<>();
    for (int root : graph.get("roots").numbers()) {
      roots.add(root);
    }
    return new UnitGraph(nodes, roots);
  }

  private static Node node(Json unit) throws IOException {
    List<String> kinds = unit.get("target").get("kind").texts();
    Role role = kinds.contains("proc-macro") ? Role.PROC_MACRO : Role.CRATE;
    if (kinds.contains("custom-build")) {
      role = unit.get("mode").is("run-custom-build") ? Role.SCRIPT_RUN : Role.SCRIPT;
    }
    List<Edge> edges = new ArrayList<>();
    for (Json edge : unit.get("dependencies").items()) {
      edges.add(new Edge(edge.get("extern_crate_name").text(), edge.get("index").number()));
    }
    Json profile = unit.get("profile");
    return new Node(
        new Side(unit.get("pkg_id").text(), !unit.get("platform").isPresent()),
        role,
        !unit.get("mode").is("check"),
        Path.of(unit.get("target").get("src_path").text()),
        Set.copyOf(unit.get("features").texts()),
        new CrateOptions.Profile(
            profile.get("debug_assertions").flag(),
            profile.get("overflow_checks").flag(),
            profile.get("panic").is("abort")),
        edges);
  }

  Node target(Edge edge) {
    return nodes.get(edge.node());
  }

  /** How many units a build of the scripts and macros has. */
  int steps() {
    return (int) nodes.stream().filter(Node::compiled).count();
  }
}
