package org.spectralgap.internal.chain;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Something made from a sampler's instance, such as a list of its conditionals, kept for each
 * thread because instances need not be thread-safe.
 */
public final class PerThread<U, V, T> {
  private final Map<Chain<U, V>, T> made = new ConcurrentHashMap<>();
  private final Function<Chain<U, V>, T> maker;

  public PerThread(Function<Chain<U, V>, T> maker) {
    this.maker = maker;
  }

  /** The one that belongs to {@code chain}. */
  public T of(Chain<U, V> chain) {
    T value = made.get(chain);
    if (value == null) {
      // Not computeIfAbsent, which would hold a lock while the user's code runs.
      value = maker.apply(chain);
      made.put(chain, value);
    }
    return value;
  }
}
