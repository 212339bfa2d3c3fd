package dev.traitscope.engine.view.traits;

import dev.traitscope.engine.view.Problem;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a {@link Question}.
 *
 * @param nodeId the node of the graph that it is about
 * @param addition nodes and edges to show with the graph, such as a failed goal
 * @param problem the error that it explains, for which there may be fixes
 */
public record Explanation(
    String title,
    String summary,
    List<Section> sections,
    @Nullable String nodeId,
    ImplGraph addition,
    @Nullable Problem problem) {

  /** Lines under a heading, which may be empty. */
  public record Section(String heading, List<Line> lines) {}

  static Explanation of(String title, String summary, Section... sections) {
    List<Section> filled =
        Stream.of(sections).filter(section -> !section.lines().isEmpty()).toList();
    return new Explanation(title, summary, filled, null, new ImplGraph(List.of(), List.of()), null);
  }

  Explanation retitled(String newTitle, String newSummary) {
    return new Explanation(newTitle, newSummary, sections, nodeId, addition, problem);
  }

  Explanation followedBy(Section section) {
    if (section.lines().isEmpty()) {
      return this;
    }
    return new Explanation(
        title,
        summary,
        Stream.concat(sections.stream(), Stream.of(section)).toList(),
        nodeId,
        addition,
        problem);
  }

  Explanation about(String node) {
    return new Explanation(title, summary, sections, node, addition, problem);
  }

  Explanation adding(ImplGraph more) {
    return new Explanation(title, summary, sections, nodeId, more, problem);
  }

  Explanation explaining(Problem error) {
    return new Explanation(title, summary, sections, nodeId, addition, error);
  }

  /** Every line, parents first. */
  public Stream<Line> lines() {
    return sections.stream().flatMap(section -> section.lines().stream()).flatMap(Line::flattened);
  }
}
