package dev.traitscope.app.diagram;

/** One line of text, in a role's ink. */
public record Caption(String text, TextStyle style, Role role) {
  public static Caption heading(String text) {
    return new Caption(text, TextStyle.HEADING, Role.PLAIN);
  }

  public static Caption body(String text) {
    return new Caption(text, TextStyle.BODY, Role.PLAIN);
  }

  public static Caption small(String text) {
    return new Caption(text, TextStyle.SMALL, Role.MUTED);
  }

  public static Caption code(String text) {
    return new Caption(text, TextStyle.CODE, Role.PLAIN);
  }

  public static Caption boldCode(String text) {
    return new Caption(text, TextStyle.CODE_BOLD, Role.PLAIN);
  }

  public Caption in(Role newRole) {
    return new Caption(text, style, newRole);
  }

  public Caption elided(double limit) {
    return new Caption(style.elide(text, limit), style, role);
  }

  public double width() {
    return style.width(text);
  }

  public double height() {
    return style.lineHeight();
  }
}
