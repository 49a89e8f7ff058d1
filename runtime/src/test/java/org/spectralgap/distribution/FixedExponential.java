package org.spectralgap.distribution;

import java.util.random.RandomGenerator;

/** A generator that offers one exponential value and nothing else. */
record FixedExponential(double value) implements RandomGenerator {
  @Override
  public double nextExponential() {
    return value;
  }

  @Override
  public long nextLong() {
    throw new AssertionError("only exponentials were expected");
  }
}
