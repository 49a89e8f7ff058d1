package org.spectralgap.internal.contract;

import java.util.Arrays;
import java.util.List;
import org.spectralgap.Finding;
import org.spectralgap.internal.chain.Contents;
import org.spectralgap.internal.chain.Joint;
import org.spectralgap.internal.finding.Code;
import org.spectralgap.internal.finding.Text;
import org.spectralgap.internal.finding.Violation;
import org.spectralgap.internal.space.Spread;

/**
 * Names rounding as a suspect when a state is huge beside its spread. Right formulas can then fail
 * a check. The verdict stands, since a check that made room for such errors would pass mistakes.
 */
final class LostDigits {
  /** Beyond this ratio of size to spread, a residual keeps under half of its digits. */
  private static final double SUSPECT = 1e8;

  /** A smaller entry that hardly varies is more likely a constraint, such as a sum of shares. */
  private static final double LEAST_OFFSET = 1e3;

  private LostDigits() {}

  /** The violation, with a first remedy added if these states call for it. */
  static <U, V> Violation consider(Violation violation, List<List<Joint<U, V>>> paths) {
    double[][] states =
        paths.stream()
            .flatMap(List::stream)
            .map(joint -> Contents.of(joint.state()).numbers())
            .toArray(double[][]::new);
    if (Arrays.stream(states).anyMatch(state -> state.length != states[0].length)) {
      return violation;
    }
    double ratio =
        Arrays.stream(Spread.ofColumns(states))
            .filter(spread -> spread.deviation() > 0 && Math.abs(spread.mean()) > LEAST_OFFSET)
            .mapToDouble(spread -> Math.abs(spread.mean()) / spread.deviation())
            .max()
            .orElse(0);
    if (ratio < SUSPECT) {
      return violation;
    }
    Finding finding = violation.finding();
    return Code.valueOf(finding.code())
        .violation(
            finding.message()
                + " Rounding may be the cause: an entry of the state is "
                + Text.number(ratio)
                + " times its spread.",
            "First centre the data or the state. If the fault remains: " + finding.remedy());
  }
}
