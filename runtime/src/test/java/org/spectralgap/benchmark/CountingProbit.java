package org.spectralgap.benchmark;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.spectralgap.internal.chain.RandomStream;
import org.spectralgap.model.Probit;
import org.spectralgap.spi.DaSampler;
import org.spectralgap.spi.Distribution;

/** Counts the calls that one thread makes of a sampler, and can make as many with no engine. */
final class CountingProbit implements DaSampler<double[], double[]> {
  // A side's three counts: conditionals made, draws and densities.
  private static final int LATENT = 0;
  private static final int STATE = 3;

  private final Probit probit;
  private final long[] calls = new long[6];

  CountingProbit(Probit probit) {
    this.probit = probit;
  }

  @Override
  public double[] initialState(RandomGenerator random) {
    return probit.initialState(random);
  }

  @Override
  public Distribution<double[]> latentGiven(double[] state) {
    return counted(LATENT, probit.latentGiven(state));
  }

  @Override
  public Distribution<double[]> stateGiven(double[] latent) {
    return counted(STATE, probit.stateGiven(latent));
  }

  @Override
  public boolean isSmooth() {
    return probit.isSmooth();
  }

  private Distribution<double[]> counted(int side, Distribution<double[]> conditional) {
    calls[side]++;
    return new Distribution<>() {
      @Override
      public double[] sample(RandomGenerator random) {
        calls[side + 1]++;
        return conditional.sample(random);
      }

      @Override
      public double logDensity(double[] value) {
        calls[side + 2]++;
        return conditional.logDensity(value);
      }
    };
  }

  /** Spreads the counted calls evenly along one bare chain. The result keeps them all alive. */
  double replay() {
    RandomStream random = new RandomStream().at(1);
    double[] state = probit.initialState(random);
    Distribution<double[]> latents = probit.latentGiven(state);
    double[] latent = latents.sample(random);
    Distribution<double[]> states = probit.stateGiven(latent);
    long rounds = Arrays.stream(calls).max().orElseThrow();
    long[] owed = new long[calls.length];
    double sum = 0;
    for (long round = 0; round < rounds; round++) {
      latents = isDue(LATENT, owed, rounds) ? probit.latentGiven(state) : latents;
      latent = isDue(LATENT + 1, owed, rounds) ? latents.sample(random) : latent;
      sum += isDue(LATENT + 2, owed, rounds) ? latents.logDensity(latent) : 0;
      states = isDue(STATE, owed, rounds) ? probit.stateGiven(latent) : states;
      state = isDue(STATE + 1, owed, rounds) ? states.sample(random) : state;
      sum += isDue(STATE + 2, owed, rounds) ? states.logDensity(state) : 0;
    }
    return sum + state[0];
  }

  private boolean isDue(int call, long[] owed, long rounds) {
    owed[call] += calls[call];
    if (owed[call] < rounds) {
      return false;
    }
    owed[call] -= rounds;
    return true;
  }
}
