package dev.traitscope.engine.view;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;

/** Numbers, lists and diagnostics as they are written in sentences. */
public final class Words {
  private static final int MAX_LISTED = 4;

  private Words() {}

  public static String bytes(long count) {
    return count(count, "byte");
  }

  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Small numbers in decimal, and bit patterns in hexadecimal. */
  public static String number(BigInteger value) {
    return value.bitLength() <= 16 || value.equals(BigInteger.valueOf(1_000_000_000))
        ? value.toString()
        : "0x" + value.toString(16).toUpperCase(Locale.ROOT);
  }

  /** "a, b and c", or "a, b, c and 5 more". */
  public static String list(List<String> items) {
    if (items.size() > MAX_LISTED) {
      int shown = MAX_LISTED - 1;
      return String.join(", ", items.subList(0, shown))
          + " and "
          + (items.size() - shown)
          + " more";
    }
    return items.size() < 2
        ? String.join("", items)
        : String.join(", ", items.subList(0, items.size() - 1)) + " and " + items.getLast();
  }

  /** A diagnostic's clause as a sentence. A name at its start keeps its case. */
  public static String sentence(String clause) {
    String start =
        clause.isEmpty()
            ? ""
            : clause.substring(0, 1).toUpperCase(Locale.ROOT) + clause.substring(1);
    return plain(start) + (clause.endsWith(".") ? "" : ".");
  }

  /** A diagnostic without the backticks that mark its code for a terminal. */
  public static String plain(String message) {
    return message.replace("`", "");
  }
}
