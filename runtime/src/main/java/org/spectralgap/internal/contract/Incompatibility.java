package org.spectralgap.internal.contract;

import org.spectralgap.internal.chain.Kind;
import org.spectralgap.internal.finding.Code;
import org.spectralgap.internal.finding.Violation;

/** The finding for a sampler whose parts do not make a reversible chain. */
public final class Incompatibility {
  private Incompatibility() {}

  /** The violation, worded for the kind of sampler. */
  public static Violation of(Kind kind, String evidence) {
    if (kind == Kind.REVERSIBLE) {
      return Code.INCOMPATIBLE_CONDITIONALS.violation(
          "transition is not reversible: " + evidence + ".",
          "The transition density must satisfy detailed balance. " + Source.USUAL_MISTAKES);
    }
    return Code.INCOMPATIBLE_CONDITIONALS.violation(
        "latentGiven and stateGiven are not the conditionals of one joint distribution"
            + (kind == Kind.SANDWICH ? ", or move is not reversible: " : ": ")
            + evidence
            + ".",
        "Derive both again from the joint density, and draw each variable as one block. "
            + Source.USUAL_MISTAKES);
  }
}
