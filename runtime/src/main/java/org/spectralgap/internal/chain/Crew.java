package org.spectralgap.internal.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs numbered tasks on instances of a sampler, and counts their steps. */
public interface Crew<U, V> {
  /** Work whose result depends on its number alone, not on the thread or the instance. */
  @FunctionalInterface
  interface Task<U, V, R> {
    R run(Chain<U, V> chain, int number);
  }

  /** Runs tasks 0 to {@code count − 1}, and merges their results in that order on this thread. */
  <R> void run(int count, Task<U, V, R> task, Consumer<R> merge);

  /** The steps taken by the tasks merged so far. */
  long steps();

  /** The results of tasks 0 to {@code count − 1}. */
  default <R> List<R> map(int count, Task<U, V, R> task) {
    List<R> results = new ArrayList<>(count);
    run(count, task, results::add);
    return results;
  }

  /** The result of one task. */
  default <R> R one(Function<Chain<U, V>, R> task) {
    return map(1, (chain, number) -> task.apply(chain)).get(0);
  }
}
