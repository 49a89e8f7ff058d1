package org.spectralgap.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.spectralgap.Finding;
import org.spectralgap.GapResult;
import org.spectralgap.Method;
import org.spectralgap.SpectralGap;
import org.spectralgap.Verdict;
import org.spectralgap.distribution.Gamma;
import org.spectralgap.distribution.Normal;
import org.spectralgap.distribution.TruncatedNormal;
import org.spectralgap.spi.Distribution;
import org.spectralgap.spi.SandwichSampler;

/** Each rung of docs/writing-a-sampler.md gets what the guide says that it gets. */
class RungsTest {
  static class WithDensity extends MyProbit {
    @Override
    public Distribution<Double> stateGiven(double[] z) {
      return Normal.ofMeanAndPrecision(OldProbit.mean(z), OldProbit.PRECISION);
    }
  }

  static class WithSmoothDraws extends WithDensity {
    @Override
    public Distribution<double[]> latentGiven(Double beta) {
      double[] means = new double[OldProbit.Y.length];
      Arrays.fill(means, beta);
      return TruncatedNormal.ofMeansAndSigns(means, OldProbit.Y);
    }
  }

  static class DeclaredSmooth extends WithSmoothDraws {
    @Override
    public boolean isSmooth() {
      return true;
    }
  }

  static class Expanded extends DeclaredSmooth implements SandwichSampler<Double, double[]> {
    @Override
    public double[] move(double[] z, RandomGenerator random) {
      double mean = OldProbit.mean(z);
      double squares = Arrays.stream(z).map(v -> v * v).sum() - OldProbit.PRECISION * mean * mean;
      double scale = Math.sqrt(Gamma.ofShapeAndRate(z.length / 2.0, squares / 2).sample(random));
      return Arrays.stream(z).map(v -> scale * v).toArray();
    }
  }

  @Test
  void drawsAloneCanFailButNeverPass() {
    SpectralGap gap = SpectralGap.of(MyProbit::new).maxSteps(100_000);

    assertThat(gap.check(0.1).verdict()).isEqualTo(Verdict.TOO_SLOW);
    GapResult result = gap.check(0.6);
    assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(result.upper()).isEqualTo(1);
    assertThat(result.findings()).extracting(Finding::code).contains("NO_DENSITY");
  }

  @Test
  void oneDensityIsEnoughToPass() {
    GapResult result = SpectralGap.of(WithDensity::new).check(0.6);

    result.assertPassed();
    assertThat(result.findings()).extracting(Finding::code).contains("DRAWS_OUT_OF_STEP");
  }

  @Test
  void smoothnessNarrowsTheIntervalForTheSameChain() {
    GapResult rejecting = SpectralGap.of(WithDensity::new).maxSteps(300_000).estimate();
    GapResult smooth = SpectralGap.of(WithSmoothDraws::new).maxSteps(300_000).estimate();
    GapResult declared =
        SpectralGap.of(DeclaredSmooth::new).method(Method.PATHWISE).maxSteps(300_000).estimate();

    assertThat(smooth.findings()).extracting(Finding::code).contains("TRY_PATHWISE");
    assertThat(List.of(smooth, declared))
        .allSatisfy(
            result -> {
              assertThat(width(result)).isLessThan(width(rejecting) / 2);
              assertThat(result.lower()).isLessThan(rejecting.upper());
              assertThat(result.upper()).isGreaterThan(rejecting.lower());
            });
  }

  @Test
  void theSmoothRungsPass() {
    SpectralGap.of(WithSmoothDraws::new).check(0.6).assertPassed();
    SpectralGap.of(DeclaredSmooth::new).check(0.6).assertPassed();
  }

  @Test
  void theSandwichPasses() {
    SpectralGap.of(Expanded::new).check(0.6).assertPassed();
  }

  private static double width(GapResult result) {
    return result.upper() - result.lower();
  }
}
