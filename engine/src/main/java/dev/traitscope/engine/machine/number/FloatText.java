package dev.traitscope.engine.machine.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Floats to and from text, as {@code fmt} and {@code FromStr} have them. */
public final class FloatText {
  private static final Pattern DECIMAL =
      Pattern.compile("([0-9]+\\.?[0-9]*|\\.[0-9]+)(e[+-]?[0-9]+)?");

  private FloatText() {}

  /**
   * The magnitude in plain notation; a negative precision asks for the shortest that reads back.
   */
  public static String decimal(FloatKind kind, double value, int precision) {
    BigDecimal digits =
        precision < 0
            ? shortest(kind, Math.abs(value))
            : new BigDecimal(Math.abs(value)).setScale(precision, RoundingMode.HALF_EVEN);
    return digits.toPlainString();
  }

  /** The magnitude in scientific notation, such as {@code 1.25e1}. */
  public static String exponential(FloatKind kind, double value, int precision) {
    BigDecimal rounded =
        precision < 0
            ? shortest(kind, Math.abs(value))
            : new BigDecimal(Math.abs(value))
                .round(new MathContext(precision + 1, RoundingMode.HALF_EVEN));
    String digits = rounded.unscaledValue().toString();
    int exponent = value == 0 ? 0 : digits.length() - 1 - rounded.scale();
    String fraction =
        digits.substring(1) + "0".repeat(Math.max(0, precision + 1 - digits.length()));
    return digits.charAt(0) + (fraction.isEmpty() ? "" : "." + fraction) + "e" + exponent;
  }

  /** The value as {@code {:?}} shows it. */
  public static String debug(FloatKind kind, double value) {
    if (Double.isNaN(value)) {
      return "NaN";
    }
    String sign = Math.copySign(1, value) < 0 ? "-" : "";
    double magnitude = Math.abs(value);
    if (Double.isInfinite(value)) {
      return sign + "inf";
    }
    if (magnitude >= 1e16 || (magnitude != 0 && magnitude < 1e-4)) {
      return sign + exponential(kind, value, -1);
    }
    String plain = decimal(kind, value, -1);
    return sign + plain + (plain.contains(".") ? "" : ".0");
  }

  /** The value of the text, or null if it is not a float. */
  public static @Nullable Double parse(FloatKind kind, String text) {
    boolean negative = text.startsWith("-");
    String rest = text.substring(negative || text.startsWith("+") ? 1 : 0).toLowerCase(Locale.ROOT);
    Double magnitude =
        switch (rest) {
          case "inf", "infinity" -> Double.POSITIVE_INFINITY;
          case "nan" -> Double.NaN;
          default -> DECIMAL.matcher(rest).matches() ? Double.valueOf(kind.parse(rest)) : null;
        };
    return magnitude == null ? null : Math.copySign(magnitude, negative ? -1 : 1);
  }

  private static BigDecimal shortest(FloatKind kind, double magnitude) {
    String text =
        kind == FloatKind.F32 ? Float.toString((float) magnitude) : Double.toString(magnitude);
    BigDecimal digits = new BigDecimal(text).stripTrailingZeros();
    // Java always gives two digits, even where one reads back.
    BigDecimal single = digits.round(new MathContext(1, RoundingMode.HALF_EVEN));
    return kind.parse(single.toString()) == magnitude ? single : digits;
  }
}
