package org.spectralgap.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.spectralgap.internal.chain.Crew;
import org.spectralgap.internal.chain.Keys;
import org.spectralgap.internal.estimator.Estimator;
import org.spectralgap.internal.sums.Column;

/** A small set of replicates that are kept, so that k can grow on the same trajectories. */
final class Trial<U, V> {
  /** Enough tasks to share among threads, whose number must not affect the result. */
  private static final int TASKS = 8;

  private final Crew<U, V> crew;
  private List<Estimator.Replicate<U, V>> replicates = new ArrayList<>();

  Trial(Crew<U, V> crew, Estimator<U, V> estimator, int count, long key) {
    this.crew = crew;
    crew.run(
        TASKS,
        (chain, task) ->
            share(task, count).mapToObj(i -> estimator.start(chain, Keys.child(key, i))).toList(),
        replicates::addAll);
  }

  int size() {
    return replicates.size();
  }

  /** Drops half of the replicates, to afford a longer run of the rest. */
  void halve() {
    replicates = List.copyOf(replicates.subList(0, size() / 2));
  }

  /** Extends every replicate to {@code k}. */
  Column extendTo(int k) {
    Column column = new Column(k);
    List<Estimator.Replicate<U, V>> kept = replicates;
    crew.run(
        TASKS,
        (chain, task) ->
            share(task, kept.size()).mapToObj(i -> kept.get(i).extendTo(chain, k)).toList(),
        terms -> terms.forEach(column::add));
    return column;
  }

  private static IntStream share(int task, int count) {
    return IntStream.range(task * count / TASKS, (task + 1) * count / TASKS);
  }
}
