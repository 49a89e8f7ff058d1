package org.spectralgap.internal.pilot;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.spectralgap.Finding;
import org.spectralgap.internal.chain.Contents;
import org.spectralgap.internal.chain.Joint;
import org.spectralgap.internal.finding.Code;
import org.spectralgap.internal.finding.Text;

/**
 * Notices a state that never moves. A chain that keeps part of its state for ever has no gap, and
 * if {@code initialState} does not vary that part then no autocorrelation shows it.
 */
final class Frozen {
  private Frozen() {}

  /**
   * Finds a constant entry of the state that the latent carries too. One that the latent does not
   * carry is set afresh at every step, which is harmless.
   */
  static <U, V> Optional<Finding> find(List<Joint<U, V>> joints, boolean whollyConstant) {
    if (whollyConstant) {
      return Optional.of(finding("The state had one value in every pilot chain"));
    }
    if (Contents.of(joints.get(0).state()).isDiscrete()) {
      // Counts that are nearly always zero are common, and say nothing of a copy.
      return Optional.empty();
    }
    Map<Integer, Double> state = constants(joints, Joint::state);
    Collection<Double> latent =
        state.isEmpty() ? List.of() : constants(joints, Joint::latent).values();
    return state.entrySet().stream()
        .filter(entry -> latent.contains(entry.getValue()))
        .findFirst()
        .map(
            entry ->
                finding(
                    "Entry "
                        + entry.getKey()
                        + " of the state was "
                        + Text.number(entry.getValue())
                        + " in every pilot chain, and the latent carries that value too"));
  }

  private static <U, V> Map<Integer, Double> constants(
      List<Joint<U, V>> joints, Function<Joint<U, V>, Object> part) {
    Map<Integer, Double> constants = new TreeMap<>();
    Contents first = Contents.of(part.apply(joints.get(0)));
    double[] values = first.numbers();
    for (int j = 0; first.isComplete() && j < values.length; j++) {
      constants.put(j, values[j]);
    }
    for (int i = 1; i < joints.size() && !constants.isEmpty(); i++) {
      double[] numbers = Contents.of(part.apply(joints.get(i))).numbers();
      constants
          .entrySet()
          .removeIf(
              entry ->
                  entry.getKey() >= numbers.length || numbers[entry.getKey()] != entry.getValue());
    }
    return constants;
  }

  private static Finding finding(String evidence) {
    return Code.FROZEN_COORDINATE.finding(
        evidence + ". A chain that keeps a value for ever has no gap, so there is no upper bound.",
        "If the value is a fixed parameter, move it out of the state and the latent. Otherwise"
            + " disperse it in initialState.");
  }
}
