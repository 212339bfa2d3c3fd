package dev.traitscope.app.editor;

import dev.traitscope.app.widget.Controls;
import dev.traitscope.engine.view.code.Completion;
import java.util.List;
import java.util.Objects;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyEvent;
import javafx.stage.Popup;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;

/** The pop-up list of completions. It narrows as the user types, and goes when nothing fits. */
final class CompletionList {
  private static final double ROW_HEIGHT = 24;
  private static final int VISIBLE_ROWS = 9;

  private final Popup popup = new Popup();
  private final ListView<Completion> list = new ListView<>();
  private final ChangeListener<Integer> narrower = (_, _, _) -> Platform.runLater(this::narrow);
  private List<Completion> all = List.of();
  private @Nullable CodeArea area;
  private int wordStart;

  CompletionList() {
    list.setId("completions");
    list.setFixedCellSize(ROW_HEIGHT);
    list.setPrefWidth(480);
    list.setFocusTraversable(false);
    list.setCellFactory(_ -> new Row());
    list.setOnMouseClicked(_ -> accept());
    popup.getContent().add(list);
    popup.setAutoHide(true);
    popup.getScene().addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
    popup.setOnHidden(_ -> {
      if (area != null) {
        area.caretPositionProperty().removeListener(narrower);
      }
    });
  }

  void offer(CodeArea target, int start, List<Completion> completions) {
    popup.hide();
    area = target;
    wordStart = start;
    all = completions;
    narrow();
    if (!list.getItems().isEmpty() && target.getScene() != null) {
      target
          .getCharacterBoundsOnScreen(start - 1, start)
          .ifPresent(dot -> {
            target.caretPositionProperty().addListener(narrower);
            popup.show(target, dot.getMinX(), dot.getMaxY() + 2);
          });
    }
  }

  private void narrow() {
    CodeArea target = area;
    String typed =
        target == null || target.getCaretPosition() < wordStart
            ? ""
            : target.getText(wordStart - 1, target.getCaretPosition());
    list.getItems()
        .setAll(
            all.stream()
                .filter(
                    completion -> !typed.isEmpty() && ("." + completion.name()).startsWith(typed))
                .toList());
    list.setPrefHeight(Math.min(list.getItems().size(), VISIBLE_ROWS) * ROW_HEIGHT + 4);
    list.getSelectionModel().selectFirst();
    if (list.getItems().isEmpty()) {
      popup.hide();
    }
  }

  private void keyPressed(KeyEvent event) {
    switch (event.getCode()) {
      case ENTER, TAB -> accept();
      case UP -> move(-1);
      case DOWN -> move(1);
      case ESCAPE -> popup.hide();
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void move(int rows) {
    int index =
        Math.floorMod(list.getSelectionModel().getSelectedIndex() + rows, list.getItems().size());
    list.getSelectionModel().select(index);
    list.scrollTo(Math.max(0, index - VISIBLE_ROWS / 2));
  }

  private void accept() {
    Completion chosen = list.getSelectionModel().getSelectedItem();
    popup.hide();
    if (area != null && chosen != null) {
      area.replaceText(
          wordStart, area.getCaretPosition(), chosen.name() + (chosen.isMethod() ? "()" : ""));
      if (chosen.isMethod() && chosen.detail().contains(",")) {
        area.moveTo(area.getCaretPosition() - 1);
      }
    }
  }

  private static final class Row extends ListCell<Completion> {
    Row() {
      setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable Completion completion, boolean empty) {
      super.updateItem(completion, empty);
      if (empty || completion == null) {
        setGraphic(null);
        return;
      }
      Label name = Controls.label(completion.name(), "name");
      Label trait = Controls.label(Objects.requireNonNullElse(completion.trait(), ""), "trait");
      name.setMinWidth(USE_PREF_SIZE);
      trait.setMinWidth(USE_PREF_SIZE);
      setGraphic(
          Controls.row(
              "completion",
              name,
              Controls.label(completion.detail(), "muted"),
              Controls.spacer(),
              trait));
    }
  }
}
