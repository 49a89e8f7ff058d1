package org.spectralgap.internal.proposal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.spectralgap.internal.chain.Chain;
import org.spectralgap.internal.chain.Conditional;
import org.spectralgap.internal.chain.Contents;
import org.spectralgap.internal.chain.Guard;
import org.spectralgap.internal.chain.Joint;
import org.spectralgap.internal.chain.Keys;
import org.spectralgap.internal.chain.View;
import org.spectralgap.internal.pilot.Pilot;
import org.spectralgap.spi.Distribution;

/**
 * The conditioning values of a mixture, of three kinds: typical ones from the pilot; ones where
 * chains linger after a dispersed start, since a mode that is seldom visited but slow to leave can
 * set λ₁; and ones pushed into the tails, which a mixture of typical conditionals would leave too
 * light.
 *
 * @param values the conditioning values
 * @param outliers the values that led to the anchors of the last two kinds
 */
record Anchors<A, B>(List<B> values, List<A> outliers) {
  /** The most steps that building a set takes, and that each dispersed start adds. */
  static final int COST = 240;

  static final int COST_PER_START = 4;

  /** Enough anchors for a rare mode to get a fair share of the draws. */
  private static final int FEWEST_HAUNTS = 16;

  /**
   * Log densities of two draws in d dimensions differ by about √d; this many times that is a lot.
   */
  private static final double SETTLED = 1.5;

  /**
   * A value soon after a dispersed start, the anchor that it led to, and how well it is covered.
   */
  private record Haunt<A, B>(A value, B anchor, double logCover) {}

  /** Each generation conditions on the least likely of the draws from the one before. */
  private static final int GENERATIONS = 4;

  private static final int DRAWS_PER_GENERATION = 48;

  /**
   * Builds a set with {@code typical} values of the first kind, which is 8 to 128, from {@code
   * starts} dispersed starts.
   */
  static <U, V, A, B> Anchors<A, B> of(
      Chain<U, V> chain,
      View<U, V, A, B> view,
      Pilot<U, V> pilot,
      int typical,
      int starts,
      long key) {
    List<B> values = new ArrayList<>(typical(view, pilot, typical));
    List<B> frontier = List.copyOf(values);
    List<A> outliers = new ArrayList<>();
    A example = view.value(pilot.joints().get(0));
    for (Haunt<A, B> haunt :
        haunts(chain, view, new Mixture<>(view, values, example), starts, Keys.child(key, -1))) {
      if (outliers.size() < Math.max(FEWEST_HAUNTS, typical / 3)) {
        outliers.add(haunt.value());
        values.add(haunt.anchor());
      }
    }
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

  /**
   * Where chains linger soon after a dispersed start, the least covered first. A value that is only
   * passing through is far less likely than the next draw, under the conditional that it leads to;
   * where the chain has settled, the two are alike.
   */
  private static <U, V, A, B> List<Haunt<A, B>> haunts(
      Chain<U, V> chain, View<U, V, A, B> view, Mixture<U, V, A, B> known, int starts, long key) {
    Conditional<B, A> own = view.own(chain);
    List<Haunt<A, B>> haunts = new ArrayList<>();
    for (int i = 0; i < starts; i++) {
      long here = Keys.child(key, i);
      A value =
          view.value(
              Joint.after(
                  chain, chain.run(chain.start(here), here, 1, 1 + i % 3), Keys.child(here, 0)));
      B anchor = view.cross(chain, value, Keys.child(here, -1));
      Distribution<A> next = own.density(anchor);
      double shortfall =
          Guard.logDensityOfDraw(next, own.draw(next, Keys.child(here, -2)), own.method())
              - Guard.logDensityOfStranger(next, value);
      if (shortfall < SETTLED * (1 + Math.sqrt(Contents.of(value).size()))) {
        haunts.add(new Haunt<>(value, anchor, known.logDensity(chain, value)));
      }
    }
    haunts.sort(Comparator.comparingDouble(Haunt::logCover));
    return haunts;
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
