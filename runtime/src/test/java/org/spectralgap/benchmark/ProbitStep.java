package org.spectralgap.benchmark;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.spectralgap.internal.chain.RandomStream;
import org.spectralgap.spi.DaSampler;
import org.spectralgap.testing.PlainProbit;

/** For JMH: one step of a running probit chain, on the generator that the engine passes in. */
@State(Scope.Thread)
public class ProbitStep {
  @Param("lupus")
  public String data;

  @Param("ours")
  public String draws;

  private final RandomStream random = new RandomStream().at(1);
  private DaSampler<double[], double[]> sampler;
  private double[] state;

  @Setup
  public void start() {
    Problem problem = Problem.named(data);
    sampler =
        switch (draws) {
          case "ours" -> problem.probit();
          case "rejection" -> PlainProbit.byRejection(problem.x, problem.y, problem.precision);
          case "inversion" -> PlainProbit.byInversion(problem.x, problem.y, problem.precision);
          default -> throw new IllegalArgumentException(draws);
        };
    state = problem.probit().initialState(random);
  }

  @Benchmark
  public double[] step() {
    state = sampler.stateGiven(sampler.latentGiven(state).sample(random)).sample(random);
    return state;
  }
}
