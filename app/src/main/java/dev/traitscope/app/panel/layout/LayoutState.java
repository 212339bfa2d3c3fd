package dev.traitscope.app.panel.layout;

import dev.traitscope.engine.view.layout.TypeSubject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user has chosen in the Layout panel. Clicks in the picture are actions, each a word and
 * perhaps an argument after a colon.
 *
 * @param subject null leaves the choice to the panel
 * @param opened the fields opened one inside the other; null opens the way to an enum's niche
 */
record LayoutState(
    @Nullable TypeSubject subject,
    @Nullable Comparison comparison,
    @Nullable List<String> opened,
    @Nullable String pointer,
    @Nullable String concrete,
    TypeList.Order order,
    boolean unfolded) {

  static final LayoutState INITIAL =
      new LayoutState(null, null, null, null, null, TypeList.Order.SOURCE, false);
  static final String UNFOLD = "unfold:";

  /** What stands beside the subject. */
  sealed interface Comparison {}

  /** The subject after the change with this label. */
  record Changed(String label) implements Comparison {}

  /** Another type. */
  record Other(String text) implements Comparison {}

  LayoutState about(TypeSubject newSubject) {
    return new LayoutState(
        newSubject,
        comparison instanceof Other ? comparison : null,
        null,
        null,
        null,
        order,
        false);
  }

  /** The same type at another place: what the user has opened and picked stays. */
  LayoutState foundAgain(TypeSubject sameType) {
    return new LayoutState(sameType, comparison, opened, pointer, concrete, order, unfolded);
  }

  LayoutState comparedWith(@Nullable Comparison other) {
    return new LayoutState(subject, other, opened, pointer, concrete, order, unfolded);
  }

  static String show(TypeSubject type) {
    return "type:" + type.encoded();
  }

  static String open(List<String> path) {
    return "open:" + String.join("\n", path);
  }

  LayoutState after(String action) {
    int colon = action.indexOf(':');
    String argument = action.substring(colon + 1);
    return switch (action.substring(0, colon)) {
      case "type" -> about(TypeSubject.decode(argument));
      case "what-if" ->
          comparedWith(new Changed(argument).equals(comparison) ? null : new Changed(argument));
      case "open" ->
          new LayoutState(
              subject, comparison, argument.lines().toList(), pointer, concrete, order, unfolded);
      case "pointer" ->
          new LayoutState(subject, comparison, opened, argument, concrete, order, unfolded);
      case "concrete" ->
          new LayoutState(subject, comparison, opened, pointer, argument, order, unfolded);
      case "order" ->
          new LayoutState(
              subject,
              comparison,
              opened,
              pointer,
              concrete,
              TypeList.Order.valueOf(argument),
              unfolded);
      case "unfold" -> new LayoutState(subject, comparison, opened, pointer, concrete, order, true);
      default -> throw new IllegalArgumentException(action);
    };
  }
}
