package dev.traitscope.app.editor;

import dev.traitscope.app.widget.Controls;
import dev.traitscope.app.workspace.Document;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.IndexRange;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Find and replace, in the editor in front. */
final class FindBar extends VBox {
  private static final int MOST_MARKED = 5000;

  private final TextField query = field("find-field", "Find");
  private final TextField replacement = field("replace-field", "Replace with");
  private final ToggleButton matchCase = new ToggleButton("Aa");
  private final Label count = new Label();
  private final HBox replaceRow;
  private final Supplier<@Nullable CodeEditor> front;

  FindBar(Supplier<@Nullable CodeEditor> front) {
    super(6);
    this.front = front;
    getStyleClass().add("find-bar");
    matchCase.getStyleClass().addAll("small", "flat");
    matchCase.setTooltip(new Tooltip("Match case"));
    count.getStyleClass().add("muted");
    count.setMinWidth(USE_PREF_SIZE);
    HBox findRow =
        row(
            query,
            count,
            matchCase,
            Controls.iconButton(Feather.ARROW_UP, "Previous match", () -> move(true)),
            Controls.iconButton(Feather.ARROW_DOWN, "Next match", () -> move(false)),
            Controls.iconButton(Feather.X, "Close", this::close));
    replaceRow =
        row(
            replacement,
            Controls.smallButton("Replace", this::replaceOne),
            Controls.smallButton("Replace all", this::replaceAll));
    getChildren().addAll(findRow, replaceRow);
    Controls.setShown(this, false);

    query.textProperty().addListener((_, _, _) -> search());
    matchCase.setOnAction(_ -> search());
    query.setOnKeyPressed(event -> {
      if (event.getCode() == KeyCode.ENTER) {
        move(event.isShiftDown());
      }
    });
    replacement.setOnAction(_ -> replaceOne());
    addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            close();
          }
        });
  }

  void open(boolean replacing) {
    CodeEditor editor = front.get();
    Controls.setShown(this, true);
    Controls.setShown(replaceRow, replacing);
    if (editor != null && editor.area().getSelectedText().lines().count() == 1) {
      query.setText(editor.area().getSelectedText());
    }
    markMatches();
    query.requestFocus();
    query.selectAll();
  }

  private void close() {
    Controls.setShown(this, false);
    markMatches();
    CodeEditor editor = front.get();
    if (editor != null) {
      editor.area().requestFocus();
    }
  }

  /** Selects the next or the previous match, going round at the ends. */
  void move(boolean backwards) {
    CodeEditor editor = front.get();
    if (editor != null) {
      IndexRange selection = editor.area().getSelection();
      selectMatch(editor, backwards ? selection.getStart() : selection.getEnd(), backwards);
    }
  }

  void markMatches() {
    CodeEditor editor = front.get();
    if (editor == null) {
      return;
    }
    List<MatchResult> matches = isVisible() ? matches(editor) : List.of();
    editor.decorate(
        CodeEditor.Layer.MATCHES,
        matches.stream()
            .limit(MOST_MARKED)
            .map(match -> new Decoration(match.start(), match.end(), "match", ""))
            .toList());
    count.setText(query.getText().isEmpty() ? "" : matches.size() + " found");
  }

  private void search() {
    CodeEditor editor = front.get();
    markMatches();
    if (editor != null) {
      selectMatch(editor, editor.area().getSelection().getStart(), false);
    }
  }

  private void selectMatch(CodeEditor editor, int from, boolean backwards) {
    List<MatchResult> order = backwards ? matches(editor).reversed() : matches(editor);
    order.stream()
        .filter(match -> backwards ? match.start() < from : match.start() >= from)
        .findFirst()
        .or(() -> order.stream().findFirst())
        .ifPresent(match -> editor.select(match.start(), match.end()));
  }

  private void replaceOne() {
    CodeEditor editor = front.get();
    if (editor != null && editor.area().isEditable() && !query.getText().isEmpty()) {
      if (pattern().matcher(editor.area().getSelectedText()).matches()) {
        editor.area().replaceSelection(replacement.getText());
      }
      move(false);
    }
  }

  private void replaceAll() {
    CodeEditor editor = front.get();
    if (editor != null && editor.area().isEditable() && !query.getText().isEmpty()) {
      Document document = editor.document();
      document
          .textProperty()
          .set(
              pattern()
                  .matcher(document.text())
                  .replaceAll(Matcher.quoteReplacement(replacement.getText())));
    }
  }

  private List<MatchResult> matches(CodeEditor editor) {
    return query.getText().isEmpty()
        ? List.of()
        : pattern().matcher(editor.document().text()).results().toList();
  }

  private Pattern pattern() {
    return Pattern.compile(
        query.getText(),
        Pattern.LITERAL
            | (matchCase.isSelected() ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE));
  }

  private static TextField field(String id, String prompt) {
    TextField field = new TextField();
    field.setId(id);
    field.setPromptText(prompt);
    field.getStyleClass().add("query");
    HBox.setHgrow(field, Priority.ALWAYS);
    return field;
  }

  private static HBox row(Node... controls) {
    HBox row = new HBox(6, controls);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }
}
