package org.spectralgap.internal.pilot;

import java.util.List;
import java.util.stream.IntStream;
import org.spectralgap.internal.chain.Crew;

/**
 * One level of features, fitted to the pilot's readings.
 *
 * @param pairs the features' values
 * @param all the fit to every pair
 * @param early the fit to the early pairs, which leaves the late ones to judge it
 */
record Fit(Features features, Pairs pairs, Extremes all, Extremes early) {
  /** A fit for each level, simplest first. The threads share them, as each costs many steps. */
  static <U, V> List<Fit> ofLevels(Crew<U, V> crew, Pairs readings) {
    List<Features> levels = Features.levels(readings);
    List<Pairs> values = crew.map(levels.size(), (chain, i) -> readings.map(levels.get(i)::of));
    List<Extremes> extremes =
        crew.map(
            2 * levels.size(),
            (chain, i) -> Extremes.of(i % 2 == 0 ? values.get(i / 2) : values.get(i / 2).early()));
    return IntStream.range(0, levels.size())
        .mapToObj(
            i ->
                new Fit(levels.get(i), values.get(i), extremes.get(2 * i), extremes.get(2 * i + 1)))
        .toList();
  }
}
