package org.spectralgap.internal.proposal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spectralgap.internal.chain.Chain;
import org.spectralgap.internal.chain.Contents;
import org.spectralgap.internal.chain.Guard;
import org.spectralgap.internal.chain.Keys;
import org.spectralgap.internal.chain.PerThread;
import org.spectralgap.internal.chain.View;
import org.spectralgap.internal.numeric.LogSum;
import org.spectralgap.spi.Distribution;

/**
 * An equal mixture of the sampler's own conditionals. It has the right support by construction,
 * whatever the type, the scale or the number of modes.
 */
final class Mixture<U, V, A, B> implements Proposal<U, V, A> {
  /** A discrete variable revisits its values, so this many densities are remembered. */
  private static final int REMEMBERED = 4096;

  private record Bound<A>(List<Distribution<A>> components, Map<Contents, Double> known) {}

  private final View<U, V, A, B> view;
  private final boolean remember;
  private final PerThread<U, V, Bound<A>> bound;

  /** Mixes the conditionals at {@code anchors}, for values like {@code example}. */
  Mixture(View<U, V, A, B> view, List<B> anchors, A example) {
    List<B> kept = List.copyOf(anchors);
    Contents contents = Contents.of(example);
    this.view = view;
    remember = contents.isDiscrete() && contents.size() <= 16;
    bound =
        new PerThread<>(
            chain ->
                new Bound<>(kept.stream().map(view.own(chain)::density).toList(), new HashMap<>()));
  }

  @Override
  public Start<A> draw(Chain<U, V> chain, long key) {
    List<Distribution<A>> components = bound.of(chain).components();
    Distribution<A> source = components.get(Keys.pick(Keys.child(key, 0), components.size()));
    A value = view.own(chain).draw(source, Keys.child(key, 1));
    double logDensity = logDensity(chain, value);
    return new Start<>(
        value,
        Double.isFinite(logDensity)
            ? logDensity
            : Guard.logDensityOfDraw(source, value, view.own(chain).method()));
  }

  /** The log density, which is −∞ at a value off the support. */
  @Override
  public double logDensity(Chain<U, V> chain, A value) {
    Bound<A> here = bound.of(chain);
    if (!remember) {
      return logDensity(here.components(), value);
    }
    if (here.known().size() > REMEMBERED) {
      here.known().clear();
    }
    return here.known()
        .computeIfAbsent(Contents.of(value), contents -> logDensity(here.components(), value));
  }

  /** Whether some component cannot give one of the values. */
  boolean hasMovingSupport(Chain<U, V> chain, List<A> values) {
    return bound.of(chain).components().stream()
        .anyMatch(
            component ->
                values.stream()
                    .anyMatch(
                        value -> Double.isInfinite(Guard.logDensityOfStranger(component, value))));
  }

  private static <A> double logDensity(List<Distribution<A>> components, A value) {
    double[] logs = new double[components.size()];
    for (int i = 0; i < logs.length; i++) {
      logs[i] = Guard.logDensityOfStranger(components.get(i), value);
    }
    return LogSum.of(logs) - Math.log(logs.length);
  }
}
