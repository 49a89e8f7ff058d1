package org.spectralgap.model;

import java.util.random.RandomGenerator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The law with density proportional to tⁿ⁻¹ exp(−t²/2 + ct) for t > 0: a chi distribution tilted by
 * c. Published samplers for it reject, which is not smooth in c, so it is inverted by quadrature.
 */
final class TiltedChi {
  /** With panels of this width, in standard deviations at the mode, the rule errs by rounding. */
  private static final double PANEL_WIDTH = 3;

  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12);

  /** Beyond a fall of this much in the log density there is less mass than a uniform resolves. */
  private static final double NEGLIGIBLE = -45;

  /** The slowest tail is exponential, and falls that far within this many panels. */
  private static final int PANELS_EACH_SIDE = 20;

  /** Newton's method converges quadratically, so a step this small leaves only rounding. */
  private static final double LAST_STEP = 1e-8;

  private final int power;
  private final double mode;

  /** c − mode, the coefficient of the distance from the mode in the log density. */
  private final double slope;

  /** The panels' ends, as distances from the mode. Those from first to last are in use. */
  private final double[] ends = new double[2 * PANELS_EACH_SIDE + 1];

  private final double[] masses = new double[2 * PANELS_EACH_SIDE];
  private int first = PANELS_EACH_SIDE;
  private int last = PANELS_EACH_SIDE;
  private double total;

  TiltedChi(int degrees, double tilt) {
    power = degrees - 1;
    double root = Math.sqrt(tilt * tilt + 4.0 * power);
    mode = tilt >= 0 ? (tilt + root) / 2 : 2.0 * power / (root - tilt);
    slope = power == 0 ? Math.min(tilt, 0) : -power / mode;
    double width = PANEL_WIDTH / Math.sqrt(1 + slope * slope / Math.max(power, 1));
    while (last < masses.length && logDensity(ends[last]) > NEGLIGIBLE) {
      ends[last + 1] = ends[last] + width;
      addPanel(last++);
    }
    while (first > 0 && ends[first] > -mode && logDensity(ends[first]) > NEGLIGIBLE) {
      ends[first - 1] = Math.max(ends[first] - width, -mode);
      addPanel(--first);
    }
  }

  private void addPanel(int panel) {
    masses[panel] = integral(ends[panel], ends[panel + 1]);
    total += masses[panel];
  }

  double sample(RandomGenerator random) {
    return quantile(Math.max(random.nextDouble(), 0x1p-54));
  }

  /** Counts from the nearer tail, where the small masses keep their precision. */
  double quantile(double probability) {
    boolean fromBelow = probability < 0.5;
    double remaining = total * (fromBelow ? probability : 1 - probability);
    int panel = fromBelow ? first : last - 1;
    while (remaining > masses[panel]) {
      remaining -= masses[panel];
      panel += fromBelow ? 1 : -1;
    }
    double low = ends[panel];
    double high = ends[panel + 1];
    double peak = panel < PANELS_EACH_SIDE ? high : low;
    double offset = fromBelow ? solve(low, peak, remaining) : solve(high, peak, -remaining);
    return Math.max(mode + offset, Double.MIN_NORMAL);
  }

  /**
   * The point where the integral from {@code origin} is {@code mass}. The density is monotone in a
   * panel, so Newton's method from its higher end approaches that point without overshooting.
   */
  private double solve(double origin, double peak, double mass) {
    double offset = peak;
    double step;
    do {
      step = (integral(origin, offset) - mass) / Math.exp(logDensity(offset));
      offset -= step;
    } while (Math.abs(step) > LAST_STEP * scale(offset));
    return offset;
  }

  /** The distance over which the density changes, at most. */
  private double scale(double offset) {
    double width = ends[PANELS_EACH_SIDE + 1] / PANEL_WIDTH;
    return power == 0 ? width : Math.min(width, mode + offset);
  }

  private double integral(double from, double to) {
    double half = (to - from) / 2;
    double sum = 0;
    for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
      sum += RULE.getWeight(i) * Math.exp(logDensity(from + half * (1 + RULE.getPoint(i))));
    }
    return half * sum;
  }

  /** At a distance from the mode, and relative to the mode. */
  private double logDensity(double offset) {
    double normalPart = offset * (slope - offset / 2);
    return power == 0 ? normalPart : normalPart + power * Math.log1p(offset / mode);
  }
}
