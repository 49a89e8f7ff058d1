package org.spectralgap.internal.finding;

import org.spectralgap.Finding;

/** The sampler breaks its contract, so the run ends as INVALID. */
public final class Violation extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Finding finding;

  Violation(Finding finding) {
    super(finding.toString());
    this.finding = finding;
  }

  /** The method at fault and the likely mistake. */
  public Finding finding() {
    return finding;
  }
}
