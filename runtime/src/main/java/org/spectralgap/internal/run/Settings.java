package org.spectralgap.internal.run;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.spectralgap.Method;
import org.spectralgap.internal.verdict.Goal;
import org.spectralgap.internal.verdict.Outcome;
import org.spectralgap.internal.verdict.Rounding;

/** A run's settings, each checked as it is set; {@code SpectralGap} documents them. */
public record Settings(
    long seed,
    double confidence,
    long maxSteps,
    int threads,
    Method method,
    OptionalDouble targetWidth,
    Optional<Duration> timeout,
    Consumer<Outcome> listener) {

  /** The settings of a caller who makes none. */
  public static Settings defaults() {
    return new Settings(
        1,
        0.95,
        2_000_000,
        Runtime.getRuntime().availableProcessors(),
        Method.AUTO,
        OptionalDouble.empty(),
        Optional.empty(),
        outcome -> {});
  }

  /** Returns an argument, or refuses it if it is null. */
  public static <T> T given(String name, @Nullable T value) {
    if (value == null) {
      throw new IllegalArgumentException(name + " must not be null.");
    }
    return value;
  }

  public Settings withSeed(long value) {
    return new Settings(
        value, confidence, maxSteps, threads, method, targetWidth, timeout, listener);
  }

  public Settings withConfidence(double value) {
    if (Goal.fraction("confidence", value) < 0.5) {
      throw new IllegalArgumentException(
          "confidence must be at least 0.5, but is "
              + Rounding.plain(value)
              + ". It is the chance that the interval is right, such as 0.95, and not the error"
              + " rate.");
    }
    return new Settings(seed, value, maxSteps, threads, method, targetWidth, timeout, listener);
  }

  public Settings withMaxSteps(long value) {
    if (value < 1) {
      throw new IllegalArgumentException(
          "maxSteps must be positive, but is " + value + ". The default is 2000000.");
    }
    return new Settings(seed, confidence, value, threads, method, targetWidth, timeout, listener);
  }

  public Settings withThreads(int value) {
    if (value < 1) {
      throw new IllegalArgumentException(
          "threads must be at least 1, but is " + value + ". Leave it unset to use every core.");
    }
    return new Settings(seed, confidence, maxSteps, value, method, targetWidth, timeout, listener);
  }

  public Settings withMethod(Method value) {
    return new Settings(
        seed,
        confidence,
        maxSteps,
        threads,
        given("method", value),
        targetWidth,
        timeout,
        listener);
  }

  public Settings withTargetWidth(double value) {
    OptionalDouble width = OptionalDouble.of(Goal.fraction("targetWidth", value));
    return new Settings(seed, confidence, maxSteps, threads, method, width, timeout, listener);
  }

  public Settings withTimeout(Duration value) {
    if (given("timeout", value).isNegative() || value.isZero()) {
      throw new IllegalArgumentException("timeout must be positive, but is " + value + ".");
    }
    return new Settings(
        seed, confidence, maxSteps, threads, method, targetWidth, Optional.of(value), listener);
  }

  public Settings withListener(Consumer<Outcome> value) {
    return new Settings(seed, confidence, maxSteps, threads, method, targetWidth, timeout, value);
  }
}
