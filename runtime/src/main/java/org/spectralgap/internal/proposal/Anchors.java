package org.spectralgap.internal.proposal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.spectralgap.internal.chain.Chain;
import org.spectralgap.internal.chain.Joint;
import org.spectralgap.internal.chain.Keys;
import org.spectralgap.internal.chain.View;
import org.spectralgap.internal.pilot.Pilot;

/**
 * The conditioning values of a mixture, of three kinds: typical ones from the pilot; ones just
 * after a dispersed start, which reach regions that the chain seldom visits; and ones pushed into
 * the tails, which a mixture of typical conditionals would leave too light.
 *
 * @param values the conditioning values
 * @param outliers the draws that led into the tails
 */
record Anchors<A, B>(List<B> values, List<A> outliers) {
  /** The most steps that building a set takes. */
  static final int COST = 400;

  /** Each generation conditions on the least likely of the draws from the one before. */
  private static final int GENERATIONS = 4;

  private static final int DRAWS_PER_GENERATION = 48;

  /** Builds a set with {@code typical} values of the first kind, which is 8 to 128. */
  static <U, V, A, B> Anchors<A, B> of(
      Chain<U, V> chain, View<U, V, A, B> view, Pilot<U, V> pilot, int typical, long key) {
    List<B> values = new ArrayList<>(typical(view, pilot, typical));
    List<B> frontier = List.copyOf(values);
    for (int i = 0; i < Math.min(48, 3 * typical / 4); i++) {
      long here = Keys.child(Keys.child(key, -1), i);
      values.add(
          view.other(
              Joint.after(
                  chain, chain.run(chain.start(here), here, 1, 1 + i % 3), Keys.child(here, 0))));
    }
    List<A> outliers = new ArrayList<>();
    A example = view.value(pilot.joints().get(0));
    for (int generation = 0; generation < GENERATIONS; generation++) {
      long here = Keys.child(key, generation);
      Mixture<U, V, A, B> known = new Mixture<>(view, values, example);
      List<Proposal.Start<A>> draws = new ArrayList<>();
      for (int i = 0; i < DRAWS_PER_GENERATION; i++) {
        A draw = view.own(chain).drawGiven(frontier.get(i % frontier.size()), Keys.child(here, i));
        draws.add(new Proposal.Start<>(draw, known.logDensity(chain, draw)));
      }
      draws.sort(Comparator.comparingDouble(Proposal.Start::logDensity));
      frontier = new ArrayList<>();
      for (int i = 0; i < Math.max(2, typical / 16); i++) {
        outliers.add(draws.get(i).value());
        frontier.add(view.cross(chain, draws.get(i).value(), Keys.child(here, -1 - i)));
      }
      values.addAll(frontier);
    }
    return new Anchors<>(values, outliers);
  }

  /** Conditioning values from the pilot, spread over its chains and its length. */
  static <U, V, A, B> List<B> typical(View<U, V, A, B> view, Pilot<U, V> pilot, int count) {
    List<Joint<U, V>> joints = pilot.joints();
    // An odd stride passes through every chain, since their number is a power of two.
    int stride = (joints.size() / count) | 1;
    return IntStream.range(0, count)
        .mapToObj(i -> view.other(joints.get(i * stride % joints.size())))
        .toList();
  }
}
