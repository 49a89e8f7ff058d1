package org.spectralgap.internal.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spectralgap.internal.chain.Kind;

class ErrorRateTest {
  @Test
  void theLooksTogetherSpendNoMoreThanOneEndsErrorRate() {
    for (long budget = 1000; budget < 1e12; budget *= 7) {
      Looks looks = new Looks(budget, 0, 0.95, true);
      assertThat(IntStream.range(0, looks.count()).mapToDouble(looks::alpha).sum())
          .isCloseTo(0.025, within(1e-12));
      assertThat(looks.share(looks.count() - 1)).isOne();
    }
  }

  @Test
  void fiellersBoundIsWhereTheDifferenceStopsBeingSignificant() {
    RandomGenerator random = new SplittableRandom(1);
    for (int trial = 0; trial < 200; trial++) {
      double x = Math.pow(10, random.nextDouble(-60, 0));
      double y = random.nextDouble(0.5, 2);
      double errorOfX = x * random.nextDouble(0.05, 0.3);
      double errorOfY = y * random.nextDouble(0.05, 0.3);
      double xy = random.nextDouble(-0.9, 0.9) * errorOfX * errorOfY;
      double r = Confidence.ratio(x, y, errorOfX * errorOfX, xy, errorOfY * errorOfY, 3).value();
      assertThat(
              (x - r * y)
                  / Math.sqrt(errorOfX * errorOfX - 2 * r * xy + r * r * errorOfY * errorOfY))
          .isCloseTo(3, within(1e-3));
    }
  }

  @Test
  void aRatioWhosePartsMayBeZeroBoundsNothing() {
    assertThat(Confidence.ratio(1, 1, 0.25, 0, 0, 3)).isEqualTo(Bound.ZERO);
    assertThat(Confidence.ratio(1, 1, 0, 0, 0.25, 3)).isEqualTo(Bound.ZERO);
  }

  @Test
  void theAutocorrelationNeverLowersTheUpperEndAndCrossedBoundsWiden() {
    Bound upper = new Bound(0.6, 0.58);
    assertThat(Interval.of(new Bound(0.3, 0.31), Bound.ZERO, upper, Kind.PLAIN).upper().value())
        .isEqualTo(0.6);
    Interval crossed = Interval.of(new Bound(0.61, 0.63), Bound.ZERO, upper, Kind.PLAIN);
    assertThat(crossed.lower().value()).isEqualTo(0.6);
    assertThat(crossed.upper().value()).isEqualTo(0.63);
  }
}
