package dev.traitscope.engine.machine.number;

/** The float functions that the library asks for by name. */
public final class FloatMath {
  private static final double LN_2 = Math.log(2);

  private FloatMath() {}

  public static double unary(String name, double x) {
    return switch (name) {
      case "sqrt" -> Math.sqrt(x);
      case "cbrt" -> StrictMath.cbrt(x);
      case "floor" -> Math.floor(x);
      case "ceil" -> Math.ceil(x);
      case "trunc" -> x < 0 ? Math.ceil(x) : Math.floor(x);
      case "round" -> round(x);
      case "round_ties_even" -> Math.rint(x);
      // Java's exp(1) is one unit too large in the last place.
      case "exp" -> x == 1 ? Math.E : Math.exp(x);
      case "exp2" -> Math.pow(2, x);
      case "exp_m1" -> Math.expm1(x);
      case "ln" -> Math.log(x);
      case "ln_1p" -> Math.log1p(x);
      case "log2" -> log2(x);
      case "log10" -> Math.log10(x);
      case "sin" -> Math.sin(x);
      case "cos" -> Math.cos(x);
      case "tan" -> Math.tan(x);
      case "asin" -> Math.asin(x);
      case "acos" -> Math.acos(x);
      case "atan" -> Math.atan(x);
      case "sinh" -> Math.sinh(x);
      case "cosh" -> Math.cosh(x);
      case "tanh" -> Math.tanh(x);
      case "asinh" -> Math.copySign(asinh(Math.abs(x)), x);
      case "acosh" -> x < 1 ? Double.NaN : Math.log(x + Math.sqrt(x - 1) * Math.sqrt(x + 1));
      case "atanh" -> 0.5 * Math.log1p(2 * x / (1 - x));
      default -> throw new IllegalArgumentException("no float function " + name);
    };
  }

  public static double binary(String name, double x, double y) {
    return switch (name) {
      // C gives 1 for these, where Java gives NaN.
      case "powf" -> x == 1 || (x == -1 && Double.isInfinite(y)) ? 1 : Math.pow(x, y);
      case "atan2" -> Math.atan2(x, y);
      case "hypot" -> Math.hypot(x, y);
      default -> throw new IllegalArgumentException("no float function " + name);
    };
  }

  /** Halves go away from zero. */
  private static double round(double x) {
    double below = Math.floor(Math.abs(x));
    return Math.copySign(Math.abs(x) - below >= 0.5 ? below + 1 : below, x);
  }

  /** Splits the exponent off first, so that powers of two are exact. */
  private static double log2(double x) {
    if (x < Double.MIN_NORMAL || Double.isInfinite(x) || (x > 0.5 && x < 2)) {
      return Math.log(x) / LN_2;
    }
    int exponent = Math.getExponent(x);
    return exponent + Math.log(Math.scalb(x, -exponent)) / LN_2;
  }

  private static double asinh(double x) {
    return x > 1e150 ? Math.log(x) + LN_2 : Math.log1p(x + x * x / (1 + Math.hypot(1, x)));
  }
}
