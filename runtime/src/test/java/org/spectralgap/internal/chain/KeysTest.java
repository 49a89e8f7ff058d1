package org.spectralgap.internal.chain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;

class KeysTest {
  @Test
  void streamsFromConsecutiveSeedsAndStepsShareNoNumber() {
    Set<Long> seen = new HashSet<>();
    RandomStream stream = new RandomStream();
    for (long seed = 0; seed < 50; seed++) {
      for (Keys.Stage stage : Keys.Stage.values()) {
        for (int step = -5; step < 50; step++) {
          stream.at(Keys.child(Keys.of(seed, stage), step));
          for (int i = 0; i < 10; i++) {
            assertThat(seen.add(stream.nextLong())).isTrue();
          }
        }
      }
    }
  }

  @Test
  void firstDrawsOfNeighbouringSeedsAreIndependent() {
    long[][] counts = new long[8][8];
    RandomStream stream = new RandomStream();
    for (long seed = 0; seed < 100_000; seed += 2) {
      int first = stream.at(Keys.of(seed, Keys.Stage.MEASUREMENT)).nextInt(8);
      counts[first][stream.at(Keys.of(seed + 1, Keys.Stage.MEASUREMENT)).nextInt(8)]++;
    }
    assertThat(new ChiSquareTest().chiSquareTest(counts)).isGreaterThan(1e-4);
  }
}
