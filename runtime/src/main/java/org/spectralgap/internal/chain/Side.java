package org.spectralgap.internal.chain;

/** One of a sampler's two variables, with the names that findings use for it. */
public enum Side {
  STATE("state", "stateGiven", "stateProposal()"),
  LATENT("latent", "latentGiven", "latentProposal()");

  private final String noun;
  private final String conditional;
  private final String proposal;

  Side(String noun, String conditional, String proposal) {
    this.noun = noun;
    this.conditional = conditional;
    this.proposal = proposal;
  }

  public String noun() {
    return noun;
  }

  /** The method that gives this side's conditional. */
  public String conditional() {
    return conditional;
  }

  /** The method that gives this side's proposal. */
  public String proposal() {
    return proposal;
  }
}
