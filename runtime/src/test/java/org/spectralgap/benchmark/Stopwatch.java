package org.spectralgap.benchmark;

import java.util.Arrays;

/** Times whole runs by the wall clock. */
final class Stopwatch {
  private static final int ROUNDS = 5;

  private Stopwatch() {}

  /** Each task's median seconds, after a round to warm up. They take turns, so drift hits all. */
  static double[] compare(Runnable... tasks) {
    Arrays.stream(tasks).forEach(Runnable::run);
    double[][] seconds = new double[tasks.length][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      for (int task = 0; task < tasks.length; task++) {
        seconds[task][round] = seconds(tasks[task]);
      }
    }
    return Arrays.stream(seconds).mapToDouble(Stopwatch::median).toArray();
  }

  static double seconds(Runnable task) {
    long start = System.nanoTime();
    task.run();
    return (System.nanoTime() - start) / 1e9;
  }

  static double median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
