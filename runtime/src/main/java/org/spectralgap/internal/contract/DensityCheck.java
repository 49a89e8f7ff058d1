package org.spectralgap.internal.contract;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.spectralgap.Finding;
import org.spectralgap.internal.chain.Chain;
import org.spectralgap.internal.chain.Conditional;
import org.spectralgap.internal.chain.Contents;
import org.spectralgap.internal.chain.Joint;
import org.spectralgap.internal.chain.Keys;
import org.spectralgap.internal.chain.NaturalCoordinates;
import org.spectralgap.internal.chain.View;
import org.spectralgap.internal.finding.Code;
import org.spectralgap.internal.finding.Text;
import org.spectralgap.internal.finding.Violation;
import org.spectralgap.spi.Coordinates;
import org.spectralgap.spi.Distribution;

/** Tests one side's draws against its density, normalising constant included, and its proposal. */
final class DensityCheck<U, V, A, B> {
  /** The shares of the draws that go to each conditional tested alone; the rest go to pairs. */
  private static final double[] SHARES = {0.5, 0.125, 0.125};

  /** The share of a conditional's draws that fit its reference. */
  private static final double TRAINING = 0.2;

  /** Evidence of 100 to 1 is enough to choose between two messages. */
  private static final double SUGGESTIVE = Math.log(100);

  private final Chain<U, V> chain;
  private final View<U, V, A, B> view;
  private final Conditional<B, A> conditional;

  private DensityCheck(Chain<U, V> chain, View<U, V, A, B> view) {
    this.chain = chain;
    this.view = view;
    conditional = view.own(chain);
  }

  /** Takes at most {@code draws} draws from the side's conditionals, at values on the paths. */
  static <U, V, A, B> Offer run(
      Chain<U, V> chain,
      View<U, V, A, B> view,
      List<List<Joint<U, V>>> paths,
      int draws,
      long key) {
    return new DensityCheck<>(chain, view).run(paths, draws, key);
  }

  private Offer run(List<List<Joint<U, V>>> paths, int draws, long key) {
    Joint<U, V> first = paths.get(0).get(0);
    A example = view.value(first);
    int size =
        conditional
            .coordinates(example)
            .map(c -> c.flatten(example).length)
            .orElseGet(() -> Contents.of(example).size());
    Optional<Distribution<A>> proposal = conditional.proposal();
    if (!(conditional.given(view.other(first)) instanceof Distribution)) {
      return new Offer(false, false, proposal.isPresent(), size);
    }
    if (draws == 0) {
      return new Offer(true, false, proposal.isPresent(), size);
    }
    boolean fillsSpace = alone(source(first), (int) (SHARES[0] * draws), Keys.child(key, 0));
    for (int i = 1; i < SHARES.length; i++) {
      fillsSpace &=
          alone(source(paths.get(i).get(0)), (int) (SHARES[i] * draws), Keys.child(key, i));
    }
    // Without a reference the pairs are the only test, so they get more draws.
    int each = draws / (fillsSpace ? 5 : 2) / paths.size();
    double evidence = 0;
    for (int i = 0; i < paths.size(); i++) {
      List<Joint<U, V>> path = paths.get(i);
      evidence =
          pair(
              source(path.get(0)),
              source(neighbour(path)),
              each,
              evidence,
              Keys.child(key, 10 + i));
    }
    if (proposal.isPresent()) {
      Source<A> source =
          new Source<>(
              view.side().proposal(), proposal.get(), k -> conditional.propose(proposal.get(), k));
      alone(source, draws / 2, Keys.child(key, 20));
      pair(source(first), source, draws / 20, 0, Keys.child(key, 21));
    }
    return new Offer(true, fillsSpace, proposal.isPresent(), size);
  }

  /**
   * The first later point on the path that conditions on another value, as discrete ones repeat.
   */
  private Joint<U, V> neighbour(List<Joint<U, V>> path) {
    Contents start = Contents.of(view.other(path.get(0)));
    return path.stream()
        .skip(1)
        .filter(joint -> !start.equals(Contents.of(view.other(joint))))
        .findFirst()
        .orElse(path.get(1));
  }

  private Source<A> source(Joint<U, V> joint) {
    Distribution<A> distribution = conditional.density(view.other(joint));
    return new Source<>(
        conditional.method(), distribution, key -> conditional.draw(distribution, key));
  }

  /** Tests against a fitted reference, and returns whether that was a continuous one. */
  private boolean alone(Source<A> source, int count, long key) {
    List<A> draws = source.draws(count, Keys.child(key, 0));
    List<A> training = draws.subList(0, (int) (TRAINING * count));
    List<A> test = draws.subList(training.size(), count);
    long referenceKey = Keys.child(key, 1);

    Optional<Coordinates<A>> coordinates = conditional.declaredCoordinates();
    Optional<Coordinates<A>> own = NaturalCoordinates.of(draws.get(0));
    Optional<Reference<A>> natural =
        own.or(() -> coordinates.isEmpty() ? FieldCoordinates.of(draws.get(0)) : Optional.empty())
            .flatMap(axes -> overAllOf(axes, source, draws, training));
    natural
        .or(() -> Reference.discrete(training))
        .ifPresent(reference -> compare(source, reference, test, referenceKey));

    if (coordinates.isEmpty()) {
      // A fitted density would give a spike the wrong weight, however rare the spike is.
      return own.isPresent()
          && natural.isPresent()
          && !Atoms.hasSpike(draws.stream().map(own.get()::flatten).toList());
    }
    Optional<Reference<A>> declared = Reference.continuous(training, coordinates.get(), true);
    try {
      declared.ifPresent(reference -> compare(source, reference, test, referenceKey));
    } catch (Violation violation) {
      throw blameCoordinates(violation, natural.isPresent());
    }
    return declared.isPresent();
  }

  /** A continuous reference, if the source's density is one over all of these coordinates. */
  private Optional<Reference<A>> overAllOf(
      Coordinates<A> axes, Source<A> source, List<A> draws, List<A> training) {
    try {
      // The values may be of several types, some of which hold more than doubles.
      draws.forEach(axes::flatten);
      return Reference.continuous(training, axes, false)
          .filter(reference -> dependsOnEveryCoordinate(source, training, axes));
    } catch (IllegalArgumentException opaque) {
      return Optional.empty();
    }
  }

  private static Violation blameCoordinates(Violation violation, boolean densityIsRight) {
    String jacobian =
        "logJacobian must be log |det d flatten / d state|, which is -log(x) for each x that"
            + " flatten takes the log of.";
    Finding finding = violation.finding();
    if (densityIsRight) {
      return Code.BAD_COORDINATES.violation(
          "The state's density is right, but no longer matches its draws once"
              + " coordinates().logJacobian is applied.",
          jacobian);
    }
    return Code.valueOf(finding.code())
        .violation(
            finding.message(),
            finding.remedy()
                + " If the density is right, the fault is in coordinates(): "
                + jacobian);
  }

  /**
   * An array may carry a value that is derived from the others, or lie on a surface. Its density is
   * then not one over the whole array, and a small change in some entry gives −∞ or no change.
   */
  private boolean dependsOnEveryCoordinate(
      Source<A> source, List<A> draws, Coordinates<A> coordinates) {
    double[] point = coordinates.flatten(draws.get(0));
    double[] another = coordinates.flatten(draws.get(1));
    double density = source.own(draws.get(0));
    for (int j = 0; point.length > 1 && j < point.length; j++) {
      double[] moved = point.clone();
      moved[j] += 0.01 * (another[j] - point[j]);
      double changed = source.stranger(coordinates.restore(moved));
      if (changed == density || changed == Double.NEGATIVE_INFINITY) {
        return false;
      }
    }
    return true;
  }

  private void compare(Source<A> source, Reference<A> reference, List<A> draws, long key) {
    double[] underDraws = reference.logDensities(draws);
    Arrays.setAll(underDraws, i -> underDraws[i] - source.own(draws.get(i)));
    double[] underReference = new double[draws.size()];
    for (int i = 0; i < underReference.length; i++) {
      A x = reference.sample(chain.random(Keys.child(key, i)));
      double known = x == null ? Double.NEGATIVE_INFINITY : reference.logDensity(x);
      underReference[i] =
          x == null || Double.isInfinite(known)
              ? Double.NEGATIVE_INFINITY
              : source.stranger(x) - known;
    }
    if (Math.max(
            Evidence.meanAboveOne(underDraws, 0, Evidence.CAP_ON_DRAWS),
            Evidence.meanAboveOne(underReference, 0, Evidence.CAP_ON_REFERENCE))
        < Evidence.DAMNING) {
      return;
    }
    double logIntegral = Evidence.logMean(underReference);
    if (Double.isFinite(logIntegral)
        && Evidence.meanAboveOne(underDraws, logIntegral - 0.02, Evidence.CAP_ON_DRAWS)
            < SUGGESTIVE) {
      throw source.notNormalised(
          "it integrates to about "
              + (Math.abs(logIntegral) < 10
                  ? Text.number(Math.exp(logIntegral))
                  : "exp(" + Text.number(logIntegral) + ")"));
    }
    throw source.mismatch(
        "a simple distribution fitted to some draws predicts "
            + Text.count(draws.size())
            + " others far better");
  }

  /**
   * Tests two sources against each other, which needs no coordinates. The second takes the blame.
   * Independent e-values multiply, so it adds to the {@code earlier} evidence and returns the sum.
   */
  private double pair(Source<A> first, Source<A> second, int count, double earlier, long key) {
    double[] logOdds = new double[count];
    boolean[] fromSecond = new boolean[count];
    for (int i = 0; i < count; i++) {
      fromSecond[i] = Keys.pick(Keys.child(key, 2L * i), 2) == 1;
      A x = (fromSecond[i] ? second : first).draw().apply(Keys.child(key, 2L * i + 1));
      logOdds[i] =
          fromSecond[i] ? second.own(x) - first.stranger(x) : second.stranger(x) - first.own(x);
      if (Atoms.isRounded(Contents.of(x))) {
        // Leaving a draw out for its value alone keeps the test exact.
        logOdds[i] = Double.NaN;
      }
    }
    // Starting afresh at each of four pairs at most quadruples the chance of a false alarm.
    double evidence = Math.max(0, earlier) + Evidence.miscalibration(logOdds, fromSecond);
    if (evidence > Evidence.DAMNING) {
      String rival =
          first.method().equals(second.method()) ? "itself at another argument" : first.method();
      throw Evidence.onlyShifted(logOdds, fromSecond)
          ? second.notNormalised("compared with " + rival + ", it is off by a constant factor")
          : second.mismatch(
              "compared with "
                  + rival
                  + ", it misjudges which of the two made "
                  + Text.count(count)
                  + " draws");
    }
    return evidence;
  }
}
