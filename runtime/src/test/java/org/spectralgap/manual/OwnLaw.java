package org.spectralgap.manual;

import org.spectralgap.distribution.Gamma;
import org.spectralgap.model.MixingLaw;
import org.spectralgap.spi.Distribution;

/** The mixing law of docs/models.md: weights that are gamma with shape 3 and rate ½. */
public record OwnLaw() implements MixingLaw {
  // The law proportional to z^(d/2) exp(−z r²/2) h(z).
  @Override
  public Distribution<Double> weightGiven(double squaredDistance, int dimension) {
    return Gamma.ofShapeAndRate(3 + dimension / 2.0, (1 + squaredDistance) / 2);
  }

  // Whether ∫ z^power h(z) dz is finite.
  @Override
  public boolean hasFiniteMoment(double power) {
    return power > -3;
  }
}
