package org.spectralgap.distribution;

import java.util.random.RandomGenerator;

/** A JDK generator behind Commons Math's interface. */
record BorrowedGenerator(RandomGenerator random)
    implements org.apache.commons.math3.random.RandomGenerator {
  @Override
  public void setSeed(int seed) {
    throw cannotSeed();
  }

  @Override
  public void setSeed(int[] seed) {
    throw cannotSeed();
  }

  @Override
  public void setSeed(long seed) {
    throw cannotSeed();
  }

  private static UnsupportedOperationException cannotSeed() {
    return new UnsupportedOperationException(
        "A sampler must not seed the generator that it is given. Remove the call, and use the seed"
            + " setting of the run.");
  }

  @Override
  public void nextBytes(byte[] bytes) {
    random.nextBytes(bytes);
  }

  @Override
  public int nextInt() {
    return random.nextInt();
  }

  @Override
  public int nextInt(int bound) {
    return random.nextInt(bound);
  }

  @Override
  public long nextLong() {
    return random.nextLong();
  }

  @Override
  public boolean nextBoolean() {
    return random.nextBoolean();
  }

  @Override
  public float nextFloat() {
    return random.nextFloat();
  }

  @Override
  public double nextDouble() {
    return random.nextDouble();
  }

  @Override
  public double nextGaussian() {
    return random.nextGaussian();
  }
}
