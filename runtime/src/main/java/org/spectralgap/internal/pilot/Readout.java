package org.spectralgap.internal.pilot;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spectralgap.internal.chain.Chain;
import org.spectralgap.internal.chain.Contents;
import org.spectralgap.internal.chain.Guard;
import org.spectralgap.internal.chain.Joint;
import org.spectralgap.internal.chain.Keys;
import org.spectralgap.internal.chain.PerThread;
import org.spectralgap.internal.contract.Profile;
import org.spectralgap.spi.Coordinates;
import org.spectralgap.spi.Distribution;

/**
 * Turns a state into a fixed number of numbers: its coordinates if it has them, else whatever can
 * be read from its fields. Where that is not all of it, a few conditional log densities are added.
 */
final class Readout<U, V> {
  /** Enough anchors to span a small discrete space or a few continuous directions. */
  static final int ANCHORS = 8;

  /** Stands in for the log of zero, so that arithmetic on it stays finite. */
  private static final double FLOOR = -1e9;

  /** Discrete types whose numbers say everything about a value. */
  private static final Set<Class<?>> PLAIN =
      Set.of(Integer.class, Boolean.class, int[].class, boolean[].class);

  private final int length;
  private final List<V> anchors;
  private final boolean byState;
  private final PerThread<U, V, List<Distribution<U>>> conditionals;

  private Readout(int length, List<V> anchors, boolean byState) {
    this.length = length;
    this.anchors = anchors;
    this.byState = byState;
    conditionals = new PerThread<>(chain -> anchors.stream().map(chain.states()::density).toList());
  }

  /** Takes {@link #ANCHORS} steps to see what states look like. */
  static <U, V> Readout<U, V> of(Chain<U, V> chain, Profile profile, long key) {
    List<Joint<U, V>> joints =
        IntStream.range(0, ANCHORS)
            .mapToObj(
                i ->
                    Joint.after(
                        chain, chain.start(Keys.child(key, 2L * i)), Keys.child(key, 2L * i + 1)))
            .toList();
    U example = joints.get(0).state();
    int length =
        joints.stream().mapToInt(joint -> numbers(chain, joint.state()).length).max().orElseThrow();
    boolean readable =
        chain.states().coordinates(example).isPresent() || Contents.of(example).isComplete();
    boolean byState = profile.state().hasDensity();
    boolean useAnchors = !readable && (byState || profile.latent().hasDensity());
    return new Readout<>(
        length, useAnchors ? joints.stream().map(Joint::latent).toList() : List.of(), byState);
  }

  int size() {
    return length + anchors.size();
  }

  double[] read(Chain<U, V> chain, U state) {
    double[] numbers = numbers(chain, state);
    double[] reading =
        numbers.length == length && anchors.isEmpty() ? numbers : Arrays.copyOf(numbers, size());
    if (!anchors.isEmpty()) {
      Distribution<V> latent = byState ? null : chain.latents().density(state);
      for (int j = 0; j < anchors.size(); j++) {
        reading[length + j] =
            Math.max(
                FLOOR,
                latent == null
                    ? Guard.logDensityOfStranger(conditionals.of(chain).get(j), state)
                    : Guard.logDensityOfStranger(latent, anchors.get(j)));
      }
    }
    return reading;
  }

  private static <U, V> double[] numbers(Chain<U, V> chain, U state) {
    Optional<Coordinates<U>> coordinates = chain.states().coordinates(state);
    if (coordinates.isPresent()) {
      return coordinates.get().flatten(state);
    }
    Contents contents = Contents.of(state);
    double[] numbers = contents.numbers();
    if (contents.isDiscrete() && !PLAIN.contains(state.getClass()) && !(state instanceof Enum)) {
      return DoubleStream.concat(DoubleStream.of(contents.fingerprint()), Arrays.stream(numbers))
          .toArray();
    }
    for (int j = 0; j < numbers.length; j++) {
      // An ordinary class may mark an empty cache with NaN.
      numbers[j] = Double.isFinite(numbers[j]) ? numbers[j] : 0;
    }
    return numbers;
  }
}
