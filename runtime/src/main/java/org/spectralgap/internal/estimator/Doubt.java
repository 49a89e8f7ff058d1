package org.spectralgap.internal.estimator;

import org.spectralgap.Finding;
import org.spectralgap.internal.finding.Code;

/** An assumption of the pathwise estimator has failed, so none of its terms may be used. */
public final class Doubt extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Finding finding;

  /** A doubt, for the reason that {@code finding} gives. */
  public Doubt(Finding finding) {
    super(finding.toString());
    this.finding = finding;
  }

  /** What failed, and what to do about it. */
  public Finding finding() {
    return finding;
  }

  static Doubt notSmooth(String evidence) {
    return new Doubt(
        Code.NOT_SMOOTH.finding(
            "isSmooth() is true, but "
                + evidence
                + ". The pathwise estimator would miss that dependence, so it gives no bound.",
            "A discrete latent or a rejection that depends on the state makes a step jump. Draw by"
                + " inversion, as org.spectralgap.distribution does, or return false from"
                + " isSmooth()."));
  }

  static Doubt notUnique(String evidence) {
    return new Doubt(
        Code.FIXED_POINT_NOT_UNIQUE.finding(
            "With the random numbers fixed, "
                + evidence
                + ". The pathwise estimator counts one fixed point only, so it gives no bound.",
            "This happens with more than one mode, or with steps that sometimes expand. A method"
                + " that uses a density does not need one fixed point."));
  }

  /** The estimator cannot run on this sampler at all. */
  public static Doubt unavailable(String reason, String remedy) {
    return new Doubt(
        Code.PATHWISE_UNAVAILABLE.finding(
            "The pathwise estimator cannot run: " + reason + ".", remedy));
  }
}
