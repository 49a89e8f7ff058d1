package org.spectralgap.internal.chain;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The generator that samplers receive. It restarts from a key before every conditional draw, so two
 * runs on the same keys fall back into step after a slip. It brings its own normal and exponential
 * draws, because the JDK's may change between releases.
 */
public final class RandomStream implements RandomGenerator {
  private final ZigguratSampler.NormalizedGaussian gaussian =
      ZigguratSampler.NormalizedGaussian.of(this::nextLong);
  private final ZigguratSampler.Exponential exponential =
      ZigguratSampler.Exponential.of(this::nextLong);
  private XoRoShiRo128PlusPlus bits = engine(0);
  private long used;

  /** Restarts as the stream named {@code key}. */
  public RandomStream at(long key) {
    bits = engine(key);
    return this;
  }

  /** The random numbers handed out so far, over all restarts. */
  public long used() {
    return used;
  }

  @Override
  public long nextLong() {
    used++;
    return bits.next();
  }

  @Override
  public double nextGaussian() {
    return gaussian.sample();
  }

  @Override
  public double nextGaussian(double mean, double stddev) {
    if (stddev < 0) {
      throw new IllegalArgumentException("standard deviation must be non-negative");
    }
    return mean + stddev * nextGaussian();
  }

  @Override
  public double nextExponential() {
    return exponential.sample();
  }

  private static XoRoShiRo128PlusPlus engine(long key) {
    return new XoRoShiRo128PlusPlus(Keys.child(key, -2), Keys.child(key, -3));
  }
}
