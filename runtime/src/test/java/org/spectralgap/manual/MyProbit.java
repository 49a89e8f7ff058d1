package org.spectralgap.manual;

import java.util.random.RandomGenerator;
import org.spectralgap.distribution.CommonsMath;
import org.spectralgap.spi.DaSampler;
import org.spectralgap.spi.Sampleable;

/** The guide's first rung: draws only. */
public class MyProbit implements DaSampler<Double, double[]> {
  @Override
  public Double initialState(RandomGenerator random) {
    return random.nextDouble(-3, 3);
  }

  @Override
  public Sampleable<double[]> latentGiven(Double beta) {
    return random -> OldProbit.drawLatent(beta, CommonsMath.generator(random));
  }

  @Override
  public Sampleable<Double> stateGiven(double[] z) {
    return random -> OldProbit.drawBeta(z, CommonsMath.generator(random));
  }
}
