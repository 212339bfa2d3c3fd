package dev.traitscope.app.panel.traits;

import dev.traitscope.engine.view.traits.ImplGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Picks the part of the graph to draw, so that a large program stays readable. */
record GraphFilter(String search, boolean focus, @Nullable String selected) {
  /** With more edges than this, the panel starts in focus. */
  static final int COMFORTABLE_EDGES = 40;

  static final String MORE = "more";

  private static final int MOST_NEIGHBOURS = 7;

  ImplGraph apply(ImplGraph whole, ImplGraph addition) {
    ImplGraph graph = merged(whole, addition);
    if (!search.isBlank()) {
      String wanted = search.strip().toLowerCase(Locale.ROOT);
      return around(
          graph,
          graph.nodes().stream()
              .filter(node -> node.name().toLowerCase(Locale.ROOT).contains(wanted))
              .map(ImplGraph.Node::id)
              .collect(Collectors.toSet()),
          addition);
    }
    if (!focus) {
      return graph;
    }
    Set<String> centres = new HashSet<>(addition.nodes().stream().map(ImplGraph.Node::id).toList());
    Stream.concat(
            graph.nodes().stream().filter(node -> node.id().equals(selected)),
            graph.nodes().stream()
                .filter(node -> centres.isEmpty() && node.kind() == ImplGraph.NodeKind.TRAIT))
        .findFirst()
        .ifPresent(node -> centres.add(node.id()));
    return around(graph, centres, addition);
  }

  /** A goal that an edge already shows adds nothing. */
  private static ImplGraph merged(ImplGraph whole, ImplGraph addition) {
    Map<String, ImplGraph.Node> nodes = new LinkedHashMap<>();
    Stream.concat(whole.nodes().stream(), addition.nodes().stream())
        .forEach(node -> nodes.putIfAbsent(node.id(), node));
    Stream<ImplGraph.Edge> added =
        addition.edges().stream()
            .filter(edge ->
                edge.kind() == ImplGraph.EdgeKind.FAILS
                    || whole.edges().stream()
                        .noneMatch(other ->
                            other.from().equals(edge.from()) && other.to().equals(edge.to())));
    return new ImplGraph(
        List.copyOf(nodes.values()), Stream.concat(whole.edges().stream(), added).toList());
  }

  /** What the user wrote is the last to be folded away. */
  private static int rank(ImplGraph.Edge edge) {
    return switch (edge.kind()) {
      case SUPERTRAIT, HOLDS, FAILS -> 0;
      case DIRECT, CONDITIONAL, BUILT_IN -> 1;
      case BLANKET, DERIVED, AUTO -> 2;
    };
  }

  /** The centres and their neighbours; in focus, the surplus is folded into one node. */
  private ImplGraph around(ImplGraph graph, Set<String> centres, ImplGraph addition) {
    Set<String> near = new LinkedHashSet<>();
    addition.nodes().stream().map(ImplGraph.Node::id).filter(centres::contains).forEach(near::add);
    graph.nodes().stream().map(ImplGraph.Node::id).filter(centres::contains).forEach(near::add);
    List<ImplGraph.Edge> touching =
        graph.edges().stream()
            .filter(edge -> centres.contains(edge.from()) || centres.contains(edge.to()))
            .toList();
    touching.stream()
        .sorted(Comparator.comparingInt(GraphFilter::rank))
        .forEach(edge -> near.addAll(List.of(edge.from(), edge.to())));
    boolean folds = focus && near.size() > MOST_NEIGHBOURS + 3;
    Set<String> kept =
        near.stream().limit(folds ? MOST_NEIGHBOURS + 1 : near.size()).collect(Collectors.toSet());
    List<ImplGraph.Node> nodes =
        new ArrayList<>(graph.nodes().stream().filter(node -> kept.contains(node.id())).toList());
    if (kept.size() < near.size()) {
      nodes.add(
          new ImplGraph.Node(
              MORE,
              ImplGraph.NodeKind.PARAMETER,
              (near.size() - kept.size()) + " more",
              "Search by name, or untick focus, to see them.",
              "not drawn",
              null));
    }
    return new ImplGraph(
        nodes,
        touching.stream()
            .filter(edge -> kept.contains(edge.from()) && kept.contains(edge.to()))
            .toList());
  }
}
