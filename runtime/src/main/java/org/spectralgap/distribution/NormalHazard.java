package org.spectralgap.distribution;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;

/**
 * The standard normal's cumulative hazard H(z) = −log P(Z > z), and its inverse.
 *
 * <p>Given Z > a, H(Z) − H(a) is a standard exponential. So inversion on this scale takes no
 * logarithm or exponential, and nothing underflows in the tail. Both directions are tabulated from
 * Commons Numbers, whose own functions are several times slower (see the step benchmark).
 */
final class NormalHazard {
  private static final double ROOT_TWO = Math.sqrt(2);
  private static final double ROOT_TWO_OVER_PI = Math.sqrt(2 / Math.PI);

  /** Below this H is under 2·10⁻¹⁹, which rounding loses beside any tabulated level. */
  private static final double LOWEST = -9;

  /** Bounds beyond this are too rare to tabulate. */
  private static final double HIGHEST = 15;

  /** Pieces in each unit of z: enough for full precision at degree 7. */
  private static final int PIECES_PER_UNIT = 16;

  /** At most one draw in 4096 has a level under this, and takes the slow path. */
  private static final double LOWEST_LEVEL = 0x1p-12;

  /** H(HIGHEST) is 116, and an exponential never adds as much again. */
  private static final double HIGHEST_LEVEL = 0x1p8;

  /** A level's piece is its exponent and the first four bits of its significand. */
  private static final int PIECE_SHIFT = 48;

  private static final long FIRST_PIECE = Double.doubleToRawLongBits(LOWEST_LEVEL) >> PIECE_SHIFT;

  /** Within this relative distance of its bound, subtraction would cost a draw over 9 bits. */
  private static final double NEAR = 0x1p-9;

  /** Beyond this the hazard equals z to rounding. */
  private static final double LINEAR = 1e9;

  /** Newton's method converges quadratically, so a step this small leaves only rounding. */
  private static final double LAST_STEP = 1e-8;

  // The four-point Gauss-Legendre rule on (0, 1), whose nodes pair up about the middle.
  private static final double INNER_NODE = Math.sqrt(3 / 7.0 - 2 / 7.0 * Math.sqrt(1.2)) / 2;
  private static final double OUTER_NODE = Math.sqrt(3 / 7.0 + 2 / 7.0 * Math.sqrt(1.2)) / 2;
  private static final double INNER_WEIGHT = (18 + Math.sqrt(30)) / 72;

  private static final double[] CUMULATIVE = tabulateCumulative();
  private static final double[] INVERSE = tabulateInverse();

  private NormalHazard() {}

  /**
   * The value of a normal truncated to at least {@code bound} that is exceeded with probability
   * exp(−rise). Its distance from the bound keeps its relative precision however small it is.
   *
   * @param a the bound in standard units, (bound − mean) / sd
   */
  static double quantile(double mean, double sd, double bound, double a, double rise) {
    double z = quickQuantile(a, quickCumulative(a) + rise);
    return Double.isNaN(z) ? slowQuantile(mean, sd, bound, a, rise) : mean + sd * z;
  }

  /** H(a), or NaN beyond the table. */
  static double quickCumulative(double a) {
    return a < HIGHEST ? tabulatedCumulative(a > LOWEST ? a : LOWEST) : Double.NaN;
  }

  /** The z with H(z) = level, or NaN if it is beyond the table or too near the bound a. */
  static double quickQuantile(double a, double level) {
    if (level >= LOWEST_LEVEL && level < HIGHEST_LEVEL) {
      double z = tabulatedInverse(level);
      if (isClear(z, a)) {
        return z;
      }
    }
    return Double.NaN;
  }

  /** The log density at z = a + excess of a standard normal truncated to at least a. */
  static double logDensity(double a, double z, double excess) {
    return a < HIGHEST
        ? quickCumulative(a) - 0.5 * z * z - Normal.LOG_ROOT_TWO_PI
        : Math.log(hazard(a)) - 0.5 * excess * (a + z);
  }

  /** H(b) − H(a), without cancellation. The width is b − a, before rounding. */
  static double rise(double a, double b, double width) {
    if (b == Double.POSITIVE_INFINITY) {
      return b;
    }
    if (a > Double.NEGATIVE_INFINITY && !isClear(b, a)) {
      return integratedHazard(a, width);
    }
    return a < HIGHEST
        ? cumulative(b) - cumulative(a)
        : 0.5 * width * (a + b) + Math.log(hazard(b) / hazard(a));
  }

  private static boolean isClear(double z, double a) {
    return z - a > NEAR * (1 + Math.abs(z));
  }

  /** {@link #quantile} without the tables. */
  static double slowQuantile(double mean, double sd, double bound, double a, double rise) {
    if (a < HIGHEST) {
      double z = inverse(Math.max(cumulative(a) + rise, Double.MIN_NORMAL));
      if (isClear(z, a)) {
        return mean + sd * z;
      }
    }
    return bound + sd * excess(a, rise);
  }

  /** Solves H(a + d) − H(a) = rise, where d is small beside 1 + |a|. */
  private static double excess(double a, double rise) {
    if (rise == 0 || a > LINEAR) {
      return rise == 0 ? 0 : rise / a;
    }
    double hazard = hazard(a);
    double linear = rise / hazard;
    // The root of the second-order expansion, in which H'' = hazard · (hazard − a).
    double d = 2 * linear / (1 + Math.sqrt(1 + 2 * linear * (hazard - a)));
    double step;
    do {
      step = (integratedHazard(a, d) - rise) / hazard(a + d);
      d -= step;
    } while (Math.abs(step) > LAST_STEP * d + Double.MIN_NORMAL);
    return d;
  }

  private static double integratedHazard(double a, double width) {
    double middle = a + width / 2;
    double inner = hazard(middle - INNER_NODE * width) + hazard(middle + INNER_NODE * width);
    double outer = hazard(middle - OUTER_NODE * width) + hazard(middle + OUTER_NODE * width);
    return width * (INNER_WEIGHT * inner + (0.5 - INNER_WEIGHT) * outer);
  }

  private static double hazard(double z) {
    return z > LINEAR ? z : ROOT_TWO_OVER_PI / Erfcx.value(z / ROOT_TWO);
  }

  private static double cumulative(double z) {
    return z < 0
        ? -Math.log1p(-Erfc.value(-z / ROOT_TWO) / 2)
        : 0.5 * z * z - Math.log(Erfcx.value(z / ROOT_TWO) / 2);
  }

  private static double inverse(double level) {
    return level < 0.5
        ? -ROOT_TWO * InverseErfc.value(-2 * Math.expm1(-level))
        : ROOT_TWO * InverseErfc.value(2 * Math.exp(-level));
  }

  private static double tabulatedCumulative(double z) {
    int piece = (int) ((z - LOWEST) * PIECES_PER_UNIT);
    return Interpolant.value(CUMULATIVE, piece, z - (LOWEST + (piece + 0.5) / PIECES_PER_UNIT));
  }

  private static double tabulatedInverse(double level) {
    long piece = Double.doubleToRawLongBits(level) >> PIECE_SHIFT;
    double middle = Double.longBitsToDouble((piece << PIECE_SHIFT) | (1L << (PIECE_SHIFT - 1)));
    return Interpolant.value(INVERSE, (int) (piece - FIRST_PIECE), level - middle);
  }

  private static double[] tabulateCumulative() {
    // One piece more, for a z just under HIGHEST whose index rounds up.
    double[] knots = new double[(int) ((HIGHEST - LOWEST) * PIECES_PER_UNIT) + 2];
    for (int i = 0; i < knots.length; i++) {
      knots[i] = LOWEST + (double) i / PIECES_PER_UNIT;
    }
    return Interpolant.tabulate(NormalHazard::cumulative, knots);
  }

  private static double[] tabulateInverse() {
    long end = Double.doubleToRawLongBits(HIGHEST_LEVEL) >> PIECE_SHIFT;
    double[] knots = new double[(int) (end - FIRST_PIECE) + 1];
    for (int i = 0; i < knots.length; i++) {
      knots[i] = Double.longBitsToDouble((FIRST_PIECE + i) << PIECE_SHIFT);
    }
    return Interpolant.tabulate(NormalHazard::inverse, knots);
  }
}
