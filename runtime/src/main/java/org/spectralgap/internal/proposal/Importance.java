package org.spectralgap.internal.proposal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectralgap.internal.chain.Chain;
import org.spectralgap.internal.chain.Conditional;
import org.spectralgap.internal.chain.Guard;
import org.spectralgap.internal.chain.Joint;
import org.spectralgap.internal.chain.View;
import org.spectralgap.internal.contract.Offer;
import org.spectralgap.internal.pilot.Pilot;
import org.spectralgap.internal.pilot.WarmUp;
import org.spectralgap.internal.space.FittedT;
import org.spectralgap.internal.space.Spread;
import org.spectralgap.spi.Coordinates;

/**
 * One side of a sampler, ready for importance sampling.
 *
 * @param given whether the proposal is the user's
 */
public record Importance<U, V, A, B>(
    View<U, V, A, B> view, Proposal<U, V, A> proposal, Coverage coverage, boolean given) {
  /** Dispersed starts that look for rare modes: this many find one that 1 start in 30 leads to. */
  private static final int MOST_STARTS = 256;

  private static final int FEWEST_STARTS = 48;

  /** The fewest steps that {@link #of} must be allowed. */
  public static final int LEAST_COST = Anchors.COST + FEWEST_STARTS * Anchors.COST_PER_START;

  /** Typical anchors where a t does most of the work, and where the mixture is all there is. */
  private static final int FEW_ANCHORS = 12;

  private static final int MANY_ANCHORS = 128;

  /** The pilot draws that coverage is measured on: enough to see a missed half per cent. */
  private static final int PROBES = 1024;

  /** The best proposal is wider than the marginal, by up to √2 for a slow chain. */
  private static final double INFLATION = 1.08;

  private static final int[] FREEDOMS = {5, 15};

  /** Even the larger share for the t leaves a sixth of the draws to rare modes. */
  private static final double[] SHARES = {0.3, 0.6};

  /**
   * Takes the user's proposal if there is one, and otherwise fits one in about {@code allowance}
   * steps.
   */
  public static <U, V, A, B> Importance<U, V, A, B> of(
      Chain<U, V> chain,
      View<U, V, A, B> view,
      Offer offer,
      Pilot<U, V> pilot,
      long allowance,
      long key) {
    int stride = (pilot.joints().size() / PROBES) | 1;
    List<Joint<U, V>> probes =
        IntStream.iterate(0, i -> i < pilot.joints().size(), i -> i + stride)
            .mapToObj(pilot.joints()::get)
            .toList();
    Conditional<B, A> own = view.own(chain);
    double[] numerators =
        probes.stream()
            .mapToDouble(
                joint ->
                    Guard.logDensityOfStranger(own.density(view.other(joint)), view.value(joint)))
            .toArray();
    List<A> points = probes.stream().map(view::value).toList();
    if (offer.hasProposal()) {
      GivenProposal<U, V, A, B> given = new GivenProposal<>(view);
      return new Importance<>(
          view,
          given,
          coverage(numerators, i -> given.logDensityOfTypical(chain, points.get(i))),
          true);
    }

    A example = points.get(0);
    List<A> values =
        view.values(pilot.states(), pilot.joints().stream().map(Joint::latent).toList());
    Optional<Coordinates<A>> coordinates = own.coordinates(example).filter(c -> offer.fillsSpace());
    Optional<FittedT> t =
        coordinates.flatMap(
            c ->
                FittedT.of(flatten(c, values), own.declaredCoordinates().isPresent(), FREEDOMS[0]));
    boolean few =
        t.isPresent()
            && !new Mixture<>(view, Anchors.typical(view, pilot, FEW_ANCHORS), example)
                .hasMovingSupport(chain, points.subList(0, WarmUp.CHAINS));
    // A density's cost grows with the size of its value, and every draw evaluates every component.
    int count = few ? FEW_ANCHORS : Math.max(8, MANY_ANCHORS / Math.max(1, offer.size() / 6));
    Anchors<A, B> anchors =
        Anchors.of(
            chain,
            view,
            pilot,
            count,
            (int)
                Math.max(
                    FEWEST_STARTS,
                    Math.min(MOST_STARTS, (allowance - Anchors.COST) / Anchors.COST_PER_START)),
            key);
    Mixture<U, V, A, B> mixture = new Mixture<>(view, anchors.values(), example);
    double[] ofMixture =
        points.stream().mapToDouble(point -> mixture.logDensity(chain, point)).toArray();
    if (t.isEmpty()) {
      return new Importance<>(view, mixture, coverage(numerators, i -> ofMixture[i]), false);
    }

    Spread[] visited =
        Spread.ofColumns(
            flatten(
                coordinates.orElseThrow(),
                Stream.concat(values.stream(), anchors.outliers().stream()).toList()));
    List<Importance<U, V, A, B>> blends = new ArrayList<>();
    for (int freedom : FREEDOMS) {
      for (double share : SHARES) {
        Blend<U, V, A, B> blend =
            new Blend<>(
                view, mixture, t.get().withTails(freedom, INFLATION), share, visited, example);
        blends.add(
            new Importance<>(
                view,
                blend,
                coverage(numerators, i -> blend.logDensity(chain, points.get(i), ofMixture[i])),
                false));
      }
    }
    return Collections.min(
        blends, Comparator.comparingDouble(blend -> blend.coverage().roughness()));
  }

  private static Coverage coverage(double[] numerators, IntToDoubleFunction denominator) {
    return new Coverage(
        IntStream.range(0, numerators.length)
            .mapToDouble(i -> numerators[i] - denominator.applyAsDouble(i))
            .map(weight -> Double.isNaN(weight) ? Double.POSITIVE_INFINITY : weight)
            .toArray());
  }

  private static <A> double[][] flatten(Coordinates<A> coordinates, List<A> values) {
    return values.stream().map(coordinates::flatten).toArray(double[][]::new);
  }
}
