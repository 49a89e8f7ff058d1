package org.spectralgap.maven.internal.result;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.spectralgap.Verdict;
import org.spectralgap.internal.fork.Job;
import org.spectralgap.internal.fork.Measurement;

/**
 * All that is reported about one sampler.
 *
 * @param measurement with the verdict and findings after comparison with baseline and rivals
 * @param beats the names of the samplers that it had to beat
 * @param output what it printed
 */
public record SamplerResult(
    String name,
    String className,
    Job job,
    Measurement measurement,
    Optional<EarlierInterval> baseline,
    List<String> beats,
    String output,
    Duration elapsed) {

  public Verdict verdict() {
    return measurement.verdict();
  }

  /** Whether the verdict is one that fails a build. */
  public boolean fails(boolean failIfInconclusive) {
    return switch (verdict()) {
      case PASS, ESTIMATED -> false;
      case INCONCLUSIVE -> failIfInconclusive;
      case TOO_SLOW, INVALID, ERROR -> true;
    };
  }

  public double seconds() {
    return elapsed.toMillis() / 1000.0;
  }
}
