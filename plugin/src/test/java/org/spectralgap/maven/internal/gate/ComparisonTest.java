package org.spectralgap.maven.internal.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spectralgap.testing.Results.codes;
import static org.spectralgap.testing.Results.measurement;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectralgap.Verdict;
import org.spectralgap.internal.fork.Measurement;
import org.spectralgap.maven.internal.result.EarlierInterval;

class ComparisonTest {
  private static final Comparison BASELINE =
      new Comparison.WithBaseline(new EarlierInterval(0.38, 0.4, 0.05, 0.43));
  private static final Comparison RIVAL =
      new Comparison.WithRival("Da", measurement(Verdict.PASS, 0.5, 0.52));

  @ParameterizedTest
  @CsvSource({
    "PASS, 0.2, 0.3, PASS, ''",
    "PASS, 0.41, 0.43, PASS, ''",
    "PASS, 0.43, 0.45, PASS, BASELINE_UNDECIDED",
    "PASS, 0.4301, 0.45, TOO_SLOW, SLOWER_THAN_BASELINE",
    "INCONCLUSIVE, 0.44, 1, TOO_SLOW, SLOWER_THAN_BASELINE",
    "INCONCLUSIVE, 0.4, 1, INCONCLUSIVE, BASELINE_UNDECIDED",
    "ERROR, 0, 1, ERROR, ''",
  })
  void onlyAProvedSlowdownFailsAgainstABaseline(
      Verdict before, double lower, double upper, Verdict after, String code) {
    assertJudged(BASELINE, measurement(before, lower, upper), after, code);
  }

  @ParameterizedTest
  @CsvSource({
    "PASS, 0.4, 0.4999, PASS, ''",
    "PASS, 0.4, 0.5, INCONCLUSIVE, RIVAL_UNDECIDED",
    "PASS, 0.5201, 0.6, TOO_SLOW, SLOWER_THAN_RIVAL",
    "TOO_SLOW, 0.4, 0.6, TOO_SLOW, RIVAL_UNDECIDED",
    "INCONCLUSIVE, 0.3, 0.4, INCONCLUSIVE, ''",
  })
  void onlyAnIntervalWhollyUnderTheRivalsBeatsIt(
      Verdict before, double lower, double upper, Verdict after, String code) {
    assertJudged(RIVAL, measurement(before, lower, upper), after, code);
  }

  @Test
  void aFaultyRivalIsNotBeaten() {
    Comparison faulty = new Comparison.WithRival("Da", measurement(Verdict.INVALID, 0, 1));

    assertJudged(
        faulty, measurement(Verdict.PASS, 0.1, 0.2), Verdict.INCONCLUSIVE, "RIVAL_NOT_RUN");
  }

  @Test
  void aBaselineWithNoUpperBoundSaysThatItProvesNothing() {
    Comparison open = new Comparison.WithBaseline(new EarlierInterval(0.4, 1, 0.05, 1));

    assertJudged(open, measurement(Verdict.PASS, 0.5, 0.55), Verdict.PASS, "BASELINE_UNBOUNDED");
  }

  @Test
  void aRunMayStopExactlyWhenItsComparisonIsDecided() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      // A coarse grid, so that ends often meet.
      int lower = 35 + random.nextInt(20);
      Measurement found =
          measurement(Verdict.PASS, lower / 100.0, (lower + random.nextInt(6)) / 100.0);
      for (Comparison comparison : List.of(BASELINE, RIVAL)) {
        boolean undecided =
            codes(Comparison.judge(found, List.of(comparison))).toString().contains("UNDECIDED");
        assertThat(comparison.question().orElseThrow().isSettledBy(found.lower(), found.upper()))
            .isEqualTo(!undecided);
      }
    }
  }

  private static void assertJudged(
      Comparison comparison, Measurement found, Verdict verdict, String code) {
    Measurement judged = Comparison.judge(found, List.of(comparison));
    assertThat(judged.verdict()).isEqualTo(verdict);
    assertThat(String.join(",", codes(judged))).isEqualTo(code);
  }
}
