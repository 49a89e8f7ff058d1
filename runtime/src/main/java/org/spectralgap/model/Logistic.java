package org.spectralgap.model;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.spectralgap.distribution.Independent;
import org.spectralgap.distribution.PolyaGamma;
import org.spectralgap.spi.DaSampler;
import org.spectralgap.spi.Distribution;

/**
 * The Pólya-Gamma sampler of Polson, Scott and Windle (2013) for logistic regression: P(yᵢ) = 1 /
 * (1 + exp(−xᵢᵀβ)), with the prior β ~ N(m, Q⁻¹). The state is β, and the latent is the vector ω of
 * PG(1, xᵢᵀβ) variables. Both conditionals have densities and all draws are smooth, so every method
 * applies.
 *
 * <p>The prior is proper, so the posterior is too, even for separated data or more columns than
 * rows. Starting points are spread about the posterior mode, twice as widely as the normal
 * approximation there.
 */
public final class Logistic implements DaSampler<double[], double[]> {
  /** Starting points' spread, in posterior standard deviations: dispersed, yet soon forgotten. */
  private static final double DISPERSION = 2;

  /** A column this close to the span of the others leaves a draw under six good digits. */
  private static final double DEPENDENT = 1e-10;

  /** Separated data gain little at each step towards the mode, so allow many. */
  private static final int MAX_STEPS = 1000;

  /** The squared length of a step, in posterior standard deviations, that counts as arrival. */
  private static final double ARRIVED = 1e-10;

  private final DesignMatrix x;
  private final boolean[] y;
  private final NormalPrior prior;

  /** The columns of X with those of a square root of Q below, so that weighting gives XᵀΩX + Q. */
  private final double[][] stacked;

  /** Xᵀ(y − ½) + Qm. */
  private final double[] linearTerm;

  private final double[] mode;
  private final UpperTriangle curvature;

  private Logistic(DesignMatrix x, boolean[] y, NormalPrior prior) {
    this.x = x;
    this.y = y;
    this.prior = prior;
    int p = x.columnCount();
    UpperTriangle root = UpperTriangle.ofPositiveDefinite(prior.precision());
    stacked = new double[p][];
    for (int j = 0; j < p; j++) {
      double[] unit = new double[p];
      unit[j] = 1;
      stacked[j] = Arrays.copyOf(x.times(unit), y.length + p);
      System.arraycopy(root.column(j, 0, p), 0, stacked[j], y.length, p);
    }
    int dependent = curvature(new double[p]).firstDependentColumn(DEPENDENT);
    if (dependent >= 0) {
      throw new IllegalArgumentException(
          "x is rank deficient or overflows at column "
              + dependent
              + " (counting from 0), and the prior is too vague to make up for it. Drop or rescale"
              + " that column, or raise the prior's precision");
    }
    linearTerm = gradient(new double[p]);
    mode = findMode();
    curvature = curvature(mode);
  }

  /**
   * The sampler under a prior with mean 0.
   *
   * @param x one row for each observation, with the intercept's column of ones included
   * @param y true for a success
   * @param priorPrecision Q, which must be symmetric and positive definite
   * @throws IllegalArgumentException if the sizes do not match, a value is not finite, Q is not
   *     positive definite, or XᵀX + Q is singular to rounding
   */
  public static Logistic of(double[][] x, boolean[] y, double[][] priorPrecision) {
    DesignMatrix design = new DesignMatrix(x);
    RegressionData.requireRows(x.length, y.length);
    return new Logistic(
        design, y.clone(), NormalPrior.centred(design.columnCount(), priorPrecision));
  }

  /** The same model with the prior mean m. */
  public Logistic withPriorMean(double[] priorMean) {
    return new Logistic(x, y, prior.withMean(priorMean));
  }

  @Override
  public double[] initialState(RandomGenerator random) {
    double[] start = new double[mode.length];
    Arrays.setAll(start, j -> DISPERSION * random.nextGaussian());
    curvature.solve(start);
    Arrays.setAll(start, j -> mode[j] + start[j]);
    return start;
  }

  @Override
  public Distribution<double[]> latentGiven(double[] beta) {
    double[] tilts = x.times(beta);
    return Independent.of(tilts.length, i -> PolyaGamma.ofTilt(tilts[i]));
  }

  @Override
  public Distribution<double[]> stateGiven(double[] omega) {
    UpperTriangle factor = UpperTriangle.ofColumns(stacked, Weights.checked(omega, y.length));
    return new Coefficients(factor, factor.transposeSolve(linearTerm.clone()));
  }

  @Override
  public boolean isSmooth() {
    return true;
  }

  /**
   * Newton's method. A step that would move a tilt by t is cut to move it by log(1 + t), which
   * always gains, because the likelihood's third derivative is bounded by its second. The mode only
   * places starting points, so a near miss does no harm.
   */
  private double[] findMode() {
    double[] beta = new double[stacked.length];
    for (int count = 0; count < MAX_STEPS; count++) {
      UpperTriangle factor = curvature(beta);
      double[] step = factor.transposeSolve(gradient(beta));
      if (DesignMatrix.dot(step, step) < ARRIVED) {
        break;
      }
      double reach = Arrays.stream(x.times(factor.solve(step))).map(Math::abs).max().orElseThrow();
      double fraction = reach > 0 ? Math.log1p(reach) / reach : 1;
      Arrays.setAll(beta, j -> beta[j] + fraction * step[j]);
    }
    return beta;
  }

  private double[] gradient(double[] beta) {
    double[] tilts = x.times(beta);
    Arrays.setAll(tilts, i -> y[i] ? 1 / (1 + Math.exp(tilts[i])) : -1 / (1 + Math.exp(-tilts[i])));
    double[] gradient = x.transposeTimes(tilts);
    double[] pull = prior.precisionTimes(beta);
    double[] priorTerm = prior.linearTerm();
    Arrays.setAll(gradient, j -> gradient[j] + priorTerm[j] - pull[j]);
    return gradient;
  }

  /** The factor of minus the Hessian of the log posterior. */
  private UpperTriangle curvature(double[] beta) {
    double[] variances =
        Arrays.stream(x.times(beta)).map(tilt -> 1 / (2 + 2 * Math.cosh(tilt))).toArray();
    return UpperTriangle.ofColumns(stacked, variances);
  }

  /** The law of β when Rβ is standard normal about a centre. */
  private static final class Coefficients implements Distribution<double[]> {
    private final UpperTriangle factor;
    private final double[] centre;

    Coefficients(UpperTriangle factor, double[] centre) {
      this.factor = factor;
      this.centre = centre;
    }

    @Override
    public double[] sample(RandomGenerator random) {
      double[] white = new double[centre.length];
      Arrays.setAll(white, j -> centre[j] + random.nextGaussian());
      return factor.solve(white);
    }

    @Override
    public double logDensity(double[] beta) {
      if (beta.length != centre.length) {
        throw new IllegalArgumentException(
            "x calls for " + centre.length + " coefficients, but there are " + beta.length);
      }
      double[] white = factor.times(beta.clone());
      for (int j = 0; j < white.length; j++) {
        if (Double.isInfinite(beta[j])) {
          return Double.NEGATIVE_INFINITY;
        }
        white[j] -= centre[j];
      }
      return factor.logDeterminant(0, white.length)
          - (DesignMatrix.dot(white, white) + white.length * Math.log(2 * Math.PI)) / 2;
    }
  }
}
