package org.spectralgap.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.spectralgap.PowerSum;
import org.spectralgap.distribution.Normal;
import org.spectralgap.model.GaussianChain;
import org.spectralgap.model.Probit;
import org.spectralgap.spi.DaSampler;

/** Tables 1 to 3 of Qin, Hobert and Khare (2019). */
public enum PaperTable {
  GAUSSIAN(100_000, "(0.442, 0.524)", 1.996, 0.004, 1.331, 0.004, 1.142, 0.004, 1.068, 0.004),
  LUPUS(
      400_000,
      "(0.397, 0.595)",
      6.744,
      0.072,
      2.041,
      0.007,
      1.363,
      0.004,
      1.156,
      0.004,
      1.068,
      0.003),
  LUPUS_PX_DA(
      400_000,
      "(0.321, 0.503)",
      3.796,
      0.012,
      1.538,
      0.004,
      1.172,
      0.004,
      1.060,
      0.003,
      1.025,
      0.003);

  private final int replicates;
  private final String interval;

  @SuppressWarnings("ImmutableEnumChecker") // Never written, and never handed out.
  private final double[] printed;

  PaperTable(int replicates, String interval, double... printed) {
    this.replicates = replicates;
    this.interval = interval;
    this.printed = printed;
  }

  /**
   * The table's sampler, with or without the paper's proposal. Skips the test if it lacks the data.
   */
  public DaSampler<?, ?> sampler(boolean withProposal) {
    if (this == GAUSSIAN) {
      GaussianChain chain = GaussianChain.of(0.5);
      return withProposal ? chain.withLatentProposal(Normal.ofMeanAndVariance(0, 1)) : chain;
    }
    DataSet lupus = DataSet.load("lupus");
    Probit plain = Probit.of(lupus.design(), lupus.outcomes(), lupus.gPrior(3.499999));
    Probit probit = withProposal ? plain.withPaperProposal() : plain;
    return this == LUPUS ? probit : probit.haarPxDa();
  }

  public int rows() {
    return printed.length / 2;
  }

  public int replicates() {
    return replicates;
  }

  /** The interval for λ₁, as printed. */
  public String interval() {
    return interval;
  }

  public double estimate(int k) {
    return printed[2 * k - 2];
  }

  public double standardError(int k) {
    return printed[2 * k - 1];
  }

  /** Asserts agreement within four combined standard errors. */
  public void assertReproducedBy(List<PowerSum> sums) {
    assertThat(sums).hasSize(rows());
    for (PowerSum sum : sums) {
      assertThat(sum.estimate())
          .as("%s", sum)
          .isCloseTo(
              estimate(sum.k()),
              within(4 * Math.hypot(standardError(sum.k()), sum.standardError())));
    }
  }
}
