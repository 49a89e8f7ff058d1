package org.spectralgap.benchmark;

import org.spectralgap.GapResult;
import org.spectralgap.Method;
import org.spectralgap.SpectralGap;
import org.spectralgap.Verdict;
import org.spectralgap.spi.DaSampler;

/** An estimate that must spend its budget, since one that stopped early would look fast. */
record WholeRun(DaSampler<?, ?> sampler, Method method, long steps, int threads)
    implements Runnable {
  /** A run ends on a whole block, which may leave a little of the budget. */
  private static final double LEAST_SHARE = 0.9;

  @Override
  public void run() {
    GapResult result =
        SpectralGap.of(() -> sampler).method(method).maxSteps(steps).threads(threads).estimate();
    if (result.verdict() != Verdict.ESTIMATED || result.steps() < LEAST_SHARE * steps) {
      throw new AssertionError("the run did not spend its " + steps + " steps: " + result);
    }
  }

  /** Runs lupus for the given number of steps, in a JVM of its own. */
  public static void main(String[] arguments) {
    new WholeRun(Problem.named("lupus").probit(), Method.AUTO, Long.parseLong(arguments[0]), 2)
        .run();
  }
}
