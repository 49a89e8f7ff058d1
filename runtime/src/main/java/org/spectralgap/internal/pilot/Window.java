package org.spectralgap.internal.pilot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.spectralgap.internal.chain.Chain;
import org.spectralgap.internal.chain.Joint;
import org.spectralgap.internal.chain.Keys;
import org.spectralgap.internal.contract.Profile;

/**
 * The draws that one chain keeps from the second half of its length. Their number is capped, so a
 * slow chain's are spread out.
 */
record Window<U, V>(
    List<double[]> from, List<double[]> to, List<U> states, List<Joint<U, V>> joints, U end) {
  /** The most pairs that a chain keeps: enough in all to fit a hundred features. */
  private static final int MOST_PAIRS = 256;

  private static final int MOST_JOINTS = 64;

  /** The numbers that one chain may keep of each kind: 8 MB over all chains. */
  private static final int MEMORY = (1 << 20) / WarmUp.CHAINS;

  /** Runs a chain from step {@code start} to step {@code length}, at least twice as far. */
  static <U, V> Window<U, V> run(
      Chain<U, V> chain,
      Readout<U, V> readout,
      Profile profile,
      U state,
      long key,
      long start,
      long length) {
    long first = length / 2;
    int pairs = (int) Math.min(length - first, affordable(3 * readout.size(), 16, MOST_PAIRS));
    int stride =
        Math.max(1, pairs / affordable(profile.latent().size() + readout.size(), 4, MOST_JOINTS));
    List<double[]> from = new ArrayList<>();
    List<double[]> to = new ArrayList<>();
    List<U> states = new ArrayList<>();
    List<Joint<U, V>> joints = new ArrayList<>();
    U current = state;
    long at = start;
    for (int i = 1; i <= pairs; i++) {
      long step = first + (length - first) * i / pairs - 1;
      current = chain.run(current, key, at, step);
      from.add(step == at && i > 1 ? to.get(i - 2) : readout.read(chain, current));
      Joint<U, V> joint = Joint.after(chain, current, Keys.child(key, step));
      current = joint.state();
      at = step + 1;
      to.add(readout.read(chain, current));
      states.add(current);
      if (i % stride == 0) {
        joints.add(joint);
      }
    }
    return new Window<>(from, to, states, joints, current);
  }

  /** The lists of all chains as one, ordered by time and then by chain. */
  static <U, V, T> List<T> interleave(
      List<Window<U, V>> windows, Function<Window<U, V>, List<T>> part) {
    return IntStream.range(0, part.apply(windows.get(0)).size())
        .boxed()
        .flatMap(i -> windows.stream().map(window -> part.apply(window).get(i)))
        .toList();
  }

  private static int affordable(int numbersEach, int fewest, int most) {
    return Math.max(fewest, Math.min(most, MEMORY / Math.max(1, numbersEach)));
  }
}
