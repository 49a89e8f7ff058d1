package org.spectralgap.internal.verdict;

import org.spectralgap.Finding;
import org.spectralgap.internal.bounds.Bound;
import org.spectralgap.internal.bounds.Interval;
import org.spectralgap.internal.bounds.Trust;
import org.spectralgap.internal.finding.Code;
import org.spectralgap.internal.finding.Text;

/** Says why a run fell short, and what would help. */
public final class Advice {
  /** What to do about a TOO_SLOW, which needs no finding to explain it. */
  public static final String TOO_SLOW =
      "Speed up the chain, by a new parameterisation or a sandwich move such as PX-DA, or raise"
          + " maxLambda if this cost is acceptable.";

  /** A suggested budget aims to decide in most runs, and not just in half of them. */
  private static final double SAFETY = 2;

  /** Beyond this factor, more steps are not a practical answer. */
  private static final double IMPRACTICAL = 1000;

  private Advice() {}

  /** For a budget that does not even cover the checks and the pilot. */
  public static Finding tinyBudget(long maxSteps, long least) {
    return Code.BUDGET_TOO_SMALL.finding(
        "A budget of "
            + Text.count(maxSteps)
            + " steps does not cover the checks and the pilot, so there are no bounds.",
        "Set maxSteps to at least " + least + "; the default is 2000000.");
  }

  /** For a method whose sums gave no upper bound. */
  public static Finding noUpperBound(
      Trust obstacle, String method, long replicates, String remedy, long steps) {
    String sample = Text.count(replicates) + " replicates of " + method;
    String more = "Raise maxSteps to " + Text.budget(10.0 * steps) + " or more.";
    return switch (obstacle) {
      case HEAVY_TAILS ->
          Code.HEAVY_TAILS.finding(
              "In "
                  + sample
                  + ", a few terms carry each useful power sum, so larger ones may be missing and"
                  + " this method has no upper bound to trust.",
              remedy);
      case NO_SIGNAL ->
          Code.NO_SIGNAL.finding(
              "In "
                  + sample
                  + ", the power sums were lost in noise before one gave a bound under 1.",
              more + " Draws that are smooth in the state keep their signal far longer.");
      case TOO_FEW, TRUSTED ->
          Code.BUDGET_TOO_SMALL.finding(
              "The budget gave " + sample + ", which is too few or too short for a bound under 1.",
              more);
    };
  }

  /** For a method that was dropped, so that its {@code reason} casts no doubt on the result. */
  public static Finding gaveWay(Finding reason, String successor) {
    return new Finding(
        reason.code(),
        reason.message() + " It gave way to " + successor + ".",
        "This matters only if the interval is too wide. " + reason.remedy());
  }

  /** For a bounded interval that holds the threshold. */
  public static Finding undecided(Interval interval, double maxLambda, long steps) {
    Bound lower = interval.lower();
    Bound upper = interval.upper();
    boolean likelyPass = upper.estimate() < maxLambda;
    boolean likelySlow = lower.estimate() > maxLambda;
    // Noise falls with the root of the steps. Between the estimates, the whole width has to.
    double shrink =
        likelyPass
            ? (upper.value() - upper.estimate()) / (maxLambda - upper.estimate())
            : likelySlow
                ? (lower.estimate() - lower.value()) / (lower.estimate() - maxLambda)
                : (upper.value() - lower.estimate()) / (maxLambda - lower.estimate());
    double factor = SAFETY * Math.max(1, shrink * shrink);
    String evidence =
        "After "
            + Text.count(steps)
            + " steps maxLambda is still inside the interval, and the estimates "
            + (likelyPass
                ? "point to a PASS."
                : likelySlow ? "point to TOO_SLOW." : "lie on both sides of it.");
    String budget =
        factor < IMPRACTICAL
            ? "Set maxSteps to about " + Text.budget(factor * steps) + ", or move"
            : "lambda1 is so close to it that maxSteps would have to exceed "
                + Text.budget(IMPRACTICAL * steps)
                + ". Move";
    return Code.BUDGET_TOO_SMALL.finding(evidence, budget + " maxLambda clear of the interval.");
  }

  /** For an interval that is wider than was asked for. */
  public static Finding tooWide(Interval interval, double targetWidth, long steps) {
    double factor = Math.pow(interval.width() / targetWidth, 2);
    return Code.TARGET_WIDTH_MISSED.finding(
        "The interval is "
            + Text.number(interval.width())
            + " wide; targetWidth is "
            + Rounding.plain(targetWidth)
            + ".",
        "Set maxSteps to "
            + Text.budget(SAFETY * Math.min(factor, IMPRACTICAL) * steps)
            + " or more, or ask for a wider interval.");
  }

  /** For draws that use their random numbers differently from different states. */
  public static Finding outOfStep(double slipRate) {
    return Code.DRAWS_OUT_OF_STEP.finding(
        "In "
            + Math.round(100 * slipRate)
            + "% of steps, two states used different amounts of the same random numbers, as"
            + " rejection sampling does. The interval is valid, but wider than it could be.",
        "Smooth draws, such as those in org.spectralgap.distribution, often make it ten times"
            + " narrower for the same steps.");
  }

  /** For a sampler that may be smooth and does not say so. */
  public static Finding tryPathwise() {
    return Code.TRY_PATHWISE.finding(
        "The draws stay in step on shared random numbers, so they may be smooth in the state.",
        "If they are, return true from isSmooth(). The claim is tested, and the interval is then"
            + " usually the narrowest.");
  }
}
