package dev.traitscope.app.editor;

import dev.traitscope.app.diagram.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Colours Rust text. Any text will do. It reads only as far as it is asked, and again only from an
 * edit.
 */
public final class RustHighlighter {
  private static final Set<String> KEYWORDS =
      words(
          "as async await break const continue crate dyn else enum extern false fn for if impl in"
              + " let loop match mod move mut pub ref return self Self static struct super trait"
              + " true type unsafe use where while");
  private static final Set<String> PRIMITIVES =
      words("bool char str f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize");
  private static final Pattern RAW_STRING_START = Pattern.compile("[bc]?r(#*)\"");
  private static final Pattern CHARACTER =
      Pattern.compile("b?'(?:[^\\\\'\\n]|\\\\[^\\n][^'\\n]{0,8})'");

  private String text;
  private final List<Run> runs = new ArrayList<>();
  private int at;

  /** What a run of text is, and the role whose ink draws it in a diagram. */
  public enum Kind {
    KEYWORD(Role.FAILURE),
    TYPE(Role.TRAIT),
    NUMBER(Role.DATA),
    STRING(Role.DATA),
    LIFETIME(Role.DYNAMIC),
    MACRO(Role.PLAIN),
    COMMENT(Role.MUTED);

    private final Role role;

    Kind(Role role) {
      this.role = role;
    }

    public Role role() {
      return role;
    }
  }

  /** A coloured range. What lies between runs is plain. */
  public record Run(int start, int end, Kind kind) {}

  RustHighlighter(String text) {
    this.text = text;
  }

  public static List<Run> runs(String text) {
    return new RustHighlighter(text).runsIn(0, text.length());
  }

  /** Takes on a text that is the same as before up to an offset. */
  void edit(String newText, int offset) {
    text = newText;
    // No run looks ahead past the end of its line, but one may reach over it.
    int lineStart = text.lastIndexOf('\n', offset - 1) + 1;
    List<Run> outdated = runs.subList(firstEndingAfter(lineStart - 1), runs.size());
    at = Math.min(outdated.isEmpty() ? at : outdated.getFirst().start(), lineStart);
    outdated.clear();
  }

  String text() {
    return text;
  }

  /** The runs that overlap a range. */
  List<Run> runsIn(int from, int to) {
    scanTo(to);
    return runs.subList(firstEndingAfter(from), runs.size()).stream()
        .takeWhile(run -> run.start() < to)
        .toList();
  }

  boolean isPlain(int offset) {
    scanTo(offset + 1);
    int next = firstEndingAfter(offset);
    return next == runs.size() || runs.get(next).start() > offset;
  }

  private int firstEndingAfter(int offset) {
    int found =
        Collections.binarySearch(
            runs, new Run(0, offset, Kind.COMMENT), Comparator.comparingInt(Run::end));
    return found >= 0 ? found + 1 : -found - 1;
  }

  private void scanTo(int offset) {
    while (at < Math.min(offset, text.length())) {
      int start = at;
      Kind kind = scan();
      if (kind != null) {
        runs.add(new Run(start, at, kind));
      }
    }
  }

  private @Nullable Kind scan() {
    char first = text.charAt(at);
    if (text.startsWith("//", at)) {
      skipWhile(next -> next != '\n');
      return Kind.COMMENT;
    }
    if (text.startsWith("/*", at)) {
      skipBlockComment();
      return Kind.COMMENT;
    }
    if ("\"'bcr".indexOf(first) >= 0 && skipLiteral()) {
      return Kind.STRING;
    }
    if (first == '\'') {
      at++;
      skipWhile(RustHighlighter::isWordPart);
      return Kind.LIFETIME;
    }
    if (Character.isDigit(first)) {
      skipWhile(next -> isWordPart(next) || (next == '.' && Character.isDigit(peek(1))));
      return Kind.NUMBER;
    }
    if (isWordPart(first)) {
      return scanWord();
    }
    at++;
    return null;
  }

  private @Nullable Kind scanWord() {
    int start = at;
    skipWhile(RustHighlighter::isWordPart);
    String word = text.substring(start, at);
    if (KEYWORDS.contains(word)
        || (word.equals("union") && peek(0) == ' ' && isWordPart(peek(1)))) {
      return Kind.KEYWORD;
    }
    if (peek(0) == '!' && peek(1) != '=') {
      at++;
      return Kind.MACRO;
    }
    return PRIMITIVES.contains(word) || Character.isUpperCase(word.charAt(0)) ? Kind.TYPE : null;
  }

  private boolean skipLiteral() {
    Matcher raw = RAW_STRING_START.matcher(text).region(at, text.length());
    if (raw.lookingAt()) {
      String closing = "\"" + raw.group(1);
      int end = text.indexOf(closing, raw.end());
      at = end < 0 ? text.length() : end + closing.length();
      return true;
    }
    Matcher character = CHARACTER.matcher(text).region(at, text.length());
    if (character.lookingAt()) {
      at = character.end();
      return true;
    }
    int prefix = peek(0) == 'b' || peek(0) == 'c' ? 1 : 0;
    if (peek(prefix) != '"') {
      return false;
    }
    at += prefix + 1;
    while (at < text.length() && peek(0) != '"') {
      at += peek(0) == '\\' ? 2 : 1;
    }
    at = Math.min(at + 1, text.length());
    return true;
  }

  private void skipBlockComment() {
    int depth = 0;
    do {
      int change = text.startsWith("/*", at) ? 1 : text.startsWith("*/", at) ? -1 : 0;
      depth += change;
      at += change == 0 ? 1 : 2;
    } while (depth > 0 && at < text.length());
  }

  private void skipWhile(IntPredicate belongs) {
    while (at < text.length() && belongs.test(text.charAt(at))) {
      at++;
    }
  }

  private char peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : '\n';
  }

  static boolean isWordPart(int character) {
    return character == '_' || Character.isLetterOrDigit(character);
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }
}
