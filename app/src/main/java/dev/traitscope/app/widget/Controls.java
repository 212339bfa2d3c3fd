package dev.traitscope.app.widget;

import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Buttons and labels in the app's style. */
public final class Controls {
  private Controls() {}

  public static Button button(String text, Runnable action) {
    Button button = new Button(text);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(_ -> action.run());
    return button;
  }

  public static Button smallButton(String text, Runnable action) {
    Button button = button(text, action);
    button.getStyleClass().add("small");
    return button;
  }

  public static Button iconButton(Feather icon, String meaning, Runnable action) {
    Button button = button("", action);
    button.setGraphic(new FontIcon(icon));
    button.setTooltip(new Tooltip(meaning));
    button.setAccessibleText(meaning);
    button.getStyleClass().addAll("quiet", "icon");
    return button;
  }

  public static CheckBox smallCheckBox(String text, String meaning, Consumer<Boolean> onChange) {
    CheckBox box = new CheckBox(text);
    box.getStyleClass().add("small");
    box.setMinWidth(Region.USE_PREF_SIZE);
    box.setTooltip(new Tooltip(meaning));
    box.setOnAction(_ -> onChange.accept(box.isSelected()));
    return box;
  }

  public static Label label(String text, String... styleClasses) {
    Label label = new Label(text);
    label.getStyleClass().addAll(styleClasses);
    return label;
  }

  /** Takes up the spare width of a row. */
  public static Region spacer() {
    Region spacer = new Region();
    HBox.setHgrow(spacer, Priority.ALWAYS);
    return spacer;
  }

  public static HBox row(String styleClass, Node... children) {
    HBox row = new HBox(children);
    row.getStyleClass().add(styleClass);
    return row;
  }

  /** A hidden node also gives up its room. */
  public static void setShown(Node node, boolean shown) {
    node.setVisible(shown);
    node.setManaged(shown);
  }
}
