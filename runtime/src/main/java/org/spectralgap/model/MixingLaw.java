package org.spectralgap.model;

import org.spectralgap.spi.Distribution;

/**
 * The law h of the weight z in a {@link ScaleMixtureRegression}, where an error is N(0, Σ / z). An
 * implementation must be immutable, because threads share it.
 */
public interface MixingLaw {
  /** Student t errors with ν degrees of freedom: h is gamma with shape and rate ν/2. */
  static MixingLaw studentT(double degreesOfFreedom) {
    return new StudentMixing(degreesOfFreedom);
  }

  /**
   * The Laplace errors of Qin, Hobert and Khare (2019), for a single response: h(z) is proportional
   * to z⁻² exp(−1/(8z)), so a standardised error has density exp(−|ε|/2) / 4.
   */
  static MixingLaw laplace() {
    return LaplaceMixing.LAW;
  }

  /**
   * The law of one observation's weight, with density proportional to z^(d/2) exp(−z r²/2) h(z).
   *
   * @param squaredDistance r², the residual's squared length in the metric Σ⁻¹; it can be 0
   * @param dimension d, the number of responses
   */
  Distribution<Double> weightGiven(double squaredDistance, int dimension);

  /**
   * Whether ∫ z^power h(z) dz is finite, for a power of either sign. The model asks, to learn
   * whether the posterior is proper.
   */
  boolean hasFiniteMoment(double power);

  /** Whether, with the random numbers fixed, a weight is a smooth function of the residual. */
  default boolean isSmooth() {
    return false;
  }
}
