package org.spectralgap.internal.pilot;

import java.util.List;
import java.util.Optional;
import org.spectralgap.Finding;
import org.spectralgap.internal.chain.Crew;
import org.spectralgap.internal.chain.Joint;
import org.spectralgap.internal.chain.Keys;
import org.spectralgap.internal.chain.Kind;
import org.spectralgap.internal.contract.Profile;
import org.spectralgap.internal.finding.Code;
import org.spectralgap.internal.finding.Text;
import org.spectralgap.internal.space.Spread;

/** Runs dispersed chains for as long as their own autocorrelation says they need. */
public final class WarmUp {
  /** Enough chains for a standard error between them, and for a fair chance at each mode. */
  public static final int CHAINS = 32;

  /** Relaxation times that a chain must run: half to forget its start, half to be measured. */
  private static final double RELAXATIONS = 12;

  /** The share of the budget for a fast chain, and the most for a slow one. */
  private static final double USUAL_SHARE = 0.05;

  private static final double LARGEST_SHARE = 0.4;
  private static final int SHORTEST = 32;
  private static final int LONGEST_AT_FIRST = 512;

  /** Early draws with this many times the late ones' variance are still on their way in. */
  private static final double DRIFT = 4;

  private WarmUp() {}

  /**
   * Warms up, and makes the contract checks that need warm chains.
   *
   * @param limit a threshold on one step's rate; a chain far slower than it need not converge
   */
  public static <U, V> Pilot<U, V> run(
      Crew<U, V> crew, Profile profile, long budget, double limit, long key) {
    Readout<U, V> readout = crew.one(chain -> Readout.of(chain, profile, Keys.child(key, -1)));
    long longest = (long) (LARGEST_SHARE * budget / CHAINS);
    long length =
        (long) Math.max(SHORTEST, Math.min(LONGEST_AT_FIRST, USUAL_SHARE * budget / CHAINS));
    long done = 0;
    List<U> ends = crew.map(CHAINS, (chain, i) -> chain.start(Keys.child(Keys.child(key, i), -1)));
    while (true) {
      List<Window<U, V>> windows = extend(crew, readout, profile, ends, key, done, length);
      ends = windows.stream().map(Window::end).toList();
      done = length;
      Pairs readings =
          new Pairs(
              Window.interleave(windows, Window::from).toArray(double[][]::new),
              Window.interleave(windows, Window::to).toArray(double[][]::new));
      List<Fit> levels = Fit.ofLevels(crew, readings);
      Optional<SlowMode<U, V>> slowMode = SlowMode.find(readout, levels, readings, profile.kind());
      double gap = 1 - slowMode.map(SlowMode::rate).orElse(0.0);
      boolean drifting = drifts(readings);
      boolean converged = !drifting && gap * length >= RELAXATIONS;
      boolean hopeless = !drifting && Math.max(gap, RELAXATIONS / length) < (1 - limit) / 4;
      if (converged || hopeless || 2 * length > longest) {
        List<Joint<U, V>> joints = Window.interleave(windows, Window::joints);
        if (converged && !levels.isEmpty()) {
          Features richest = levels.get(levels.size() - 1).features();
          new ReversibilityCheck<>(crew, readout, ends, profile.kind(), budget)
              .run(levels, Keys.child(key, -3));
          if (profile.kind() == Kind.SANDWICH) {
            MoveCheck.run(crew, readout, richest, ends, budget, Keys.child(key, -2));
          }
        }
        return new Pilot<>(
            Window.interleave(windows, Window::states),
            joints,
            ends,
            windows.stream().map(window -> window.states().get(0)).toList(),
            length,
            slowMode,
            drifting,
            converged
                ? Frozen.find(joints, readout.size() > 0 && levels.isEmpty())
                : Optional.of(unconverged(gap, length, drifting, profile.kind())));
      }
      // A fifth more than the need, so that noise in the gap seldom forces another doubling.
      length =
          (long)
              Math.min(
                  (double) longest,
                  Math.max(2.0 * length, Math.min(4.0 * length, 1.2 * RELAXATIONS / gap)));
    }
  }

  private static <U, V> List<Window<U, V>> extend(
      Crew<U, V> crew,
      Readout<U, V> readout,
      Profile profile,
      List<U> ends,
      long key,
      long done,
      long length) {
    return crew.map(
        CHAINS,
        (chain, i) ->
            Window.run(chain, readout, profile, ends.get(i), Keys.child(key, i), done, length));
  }

  private static boolean drifts(Pairs readings) {
    Spread[] late = Spread.ofColumns(readings.late().from());
    int early = Math.max(CHAINS, readings.size() / 8);
    for (int j = 0; j < late.length; j++) {
      double squares = 0;
      for (int i = 0; i < early && late[j].robustDeviation() > 0; i++) {
        double z = Features.clip((readings.from()[i][j] - late[j].mean()) / late[j].deviation());
        squares += z * z;
      }
      if (squares > DRIFT * early) {
        return true;
      }
    }
    return false;
  }

  private static Finding unconverged(double gap, long length, boolean drifting, Kind kind) {
    String evidence =
        drifting
            ? "they were still drifting"
            : "some function of the state still had autocorrelation "
                + Text.rate(kind.lambda(1 - gap));
    double needed =
        Math.max(2.0 * length, RELAXATIONS / Math.max(gap, 1.0 / length)) * CHAINS / LARGEST_SHARE;
    return Code.NOT_CONVERGED.finding(
        CHAINS
            + " chains from initialState had not converged after "
            + Text.count(length)
            + " steps each: "
            + evidence
            + (drifting ? ". So there is no bound." : ". So there is no upper bound."),
        "The chain is very slow, has separated modes or starts very far out. If it is only slow,"
            + " set maxSteps to "
            + Text.budget(2 * needed)
            + " or more.");
  }
}
