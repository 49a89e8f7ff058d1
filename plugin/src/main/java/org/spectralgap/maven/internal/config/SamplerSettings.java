package org.spectralgap.maven.internal.config;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.spectralgap.internal.fork.Job;
import org.spectralgap.internal.run.Settings;
import org.spectralgap.internal.verdict.Goal;
import org.spectralgap.internal.verdict.Rounding;

/**
 * The settings that can differ between samplers.
 *
 * @param baselineTolerance the share of its baseline gap that a sampler may lose
 * @param beats the samplers that this one must be faster than
 */
public record SamplerSettings(Job job, double baselineTolerance, List<String> beats) {
  /** A year is as good as no limit, and keeps deadlines far from overflow. */
  private static final long LONGEST_TIMEOUT_SECONDS = 365L * 24 * 3600;

  private static final String DEFAULT_TIMEOUT_SECONDS = "600";

  /** A gap 5% smaller costs about 5% more steps, which few would call a regression. */
  private static final String DEFAULT_TOLERANCE = "0.05";

  /** Checks each value by the library's own rules, and takes the library's default for the rest. */
  static SamplerSettings parse(Task task, Map<String, String> values) {
    try {
      Settings settings = Settings.defaults();
      for (Map.Entry<String, String> value : values.entrySet()) {
        settings = with(settings, value.getKey(), value.getValue());
      }
      OptionalDouble maxLambda = maxLambda(values);
      Job job =
          new Job(
              task == Task.CHECK ? maxLambda : OptionalDouble.empty(),
              settings.confidence(),
              settings.maxSteps(),
              settings.seed(),
              settings.threads(),
              settings.method(),
              settings.targetWidth(),
              timeout(values.getOrDefault("timeout", DEFAULT_TIMEOUT_SECONDS)),
              List.of());
      return new SamplerSettings(
          job,
          tolerance(values.getOrDefault("baselineTolerance", DEFAULT_TOLERANCE)),
          task == Task.CHECK ? Values.list(values.getOrDefault("beats", "")) : List.of());
    } catch (IllegalArgumentException e) {
      throw new GateException(String.valueOf(e.getMessage()));
    }
  }

  private static Settings with(Settings settings, String name, String text) {
    return switch (name) {
      case "confidence" -> settings.withConfidence(Values.number(name, text));
      case "maxSteps" -> settings.withMaxSteps(Values.whole(name, text));
      case "seed" -> settings.withSeed(Values.whole(name, text));
      case "threads" -> settings.withThreads(Values.count(name, text));
      case "method" -> settings.withMethod(Values.method(text));
      case "targetWidth" -> settings.withTargetWidth(Values.number(name, text));
      default -> settings;
    };
  }

  private static OptionalDouble maxLambda(Map<String, String> values) {
    String text = values.get("maxLambda");
    return text == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(Goal.fraction("maxLambda", Values.number("maxLambda", text)));
  }

  private static Duration timeout(String text) {
    double seconds = Values.number("timeout (in seconds)", text);
    if (seconds <= 0) {
      throw new GateException(
          "timeout must be a positive number of seconds, but is " + Rounding.plain(seconds) + ".");
    }
    return Duration.ofMillis((long) Math.ceil(1000 * Math.min(seconds, LONGEST_TIMEOUT_SECONDS)));
  }

  private static double tolerance(String text) {
    double share = Values.number("baselineTolerance", text);
    return share == 0 ? 0 : Goal.fraction("baselineTolerance, unless it is 0,", share);
  }
}
