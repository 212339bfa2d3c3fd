package dev.traitscope.engine.project.manifest;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a {@link TargetCondition}. */
final class ConditionParser {
  private static final int MAX_DEPTH = 100;
  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|(?:r#)?\\w+|\\S");

  private final Table table;
  private final String key;
  private final Deque<String> tokens = new ArrayDeque<>();

  private ConditionParser(Table table, String key) {
    this.table = table;
    this.key = key;
    TOKEN.matcher(key).results().forEach(token -> tokens.add(token.group()));
  }

  /** Throws {@link UnreadableInput} if this key of a {@code [target]} table is malformed. */
  static TargetCondition parse(Table table, String key) {
    if (key.matches("[\\w.-]+")) {
      return new TargetCondition.Triple(key);
    }
    ConditionParser parser = new ConditionParser(table, key);
    parser.require(parser.take("cfg") && parser.take("("));
    TargetCondition condition = parser.condition(0);
    parser.require(parser.take(")") && parser.tokens.isEmpty());
    return condition;
  }

  private TargetCondition condition(int depth) {
    String word = next().replaceFirst("^r#", "");
    require(depth < MAX_DEPTH && word.matches("[A-Za-z_]\\w*"));
    if (take("=")) {
      String value = next();
      require(value.length() > 1 && value.startsWith("\""));
      return new TargetCondition.IsSet(word + "=" + value.substring(1, value.length() - 1));
    }
    if (!take("(")) {
      return new TargetCondition.IsSet(word);
    }
    List<TargetCondition> operands = new ArrayList<>();
    while (!take(")")) {
      operands.add(condition(depth + 1));
      require(take(",") || ")".equals(tokens.peek()));
    }
    require(
        word.equals("all") || word.equals("any") || (word.equals("not") && operands.size() == 1));
    return new TargetCondition.Some(operands, !word.equals("all"), !word.equals("any"));
  }

  private String next() {
    require(!tokens.isEmpty());
    return tokens.pop();
  }

  private boolean take(String token) {
    return token.equals(tokens.peek()) && tokens.remove(token);
  }

  private void require(boolean wellFormed) {
    if (!wellFormed) {
      throw table.wrong(key, "the name of a target, or a condition such as `cfg(unix)`");
    }
  }
}
