package org.spectralgap.internal.chain;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;

/** One thread's generator and its count of draws. Every draw passes through it. */
public final class Meter {
  private final RandomStream stream = new RandomStream();
  private final AtomicBoolean stop;
  private long latentDraws;
  private long stateDraws;

  /** A meter that ends its thread's task once {@code stop} is set. */
  public Meter(AtomicBoolean stop) {
    this.stop = stop;
  }

  public long latentDraws() {
    return latentDraws;
  }

  public long stateDraws() {
    return stateDraws;
  }

  void count(Side side) {
    if (side == Side.STATE) {
      stateDraws++;
    } else {
      latentDraws++;
    }
  }

  RandomStream stream(long key) {
    checkStop();
    return stream.at(key);
  }

  long numbersUsed() {
    return stream.used();
  }

  void checkStop() {
    if (stop.get()) {
      throw new CancellationException();
    }
  }
}
