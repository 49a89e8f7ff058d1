package org.spectralgap.internal.contract;

import org.spectralgap.internal.chain.Kind;
import org.spectralgap.internal.chain.Side;

/** What the contract checks learned about a sampler that passed them. */
public record Profile(Kind kind, boolean claimsSmoothness, Offer state, Offer latent) {
  /** What the sampler offers on {@code side}. */
  public Offer offer(Side side) {
    return side == Side.STATE ? state : latent;
  }
}
