package org.spectralgap.maven;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A {@code <sampler>} element of the POM: a name, and the parameters that differ for that sampler.
 * It is public so that Maven can fill it in.
 */
public final class SamplerEntry {
  private final Map<String, String> values = new LinkedHashMap<>();

  /** An entry that is only a name, as the property {@code spectralgap.samplers} gives. */
  public void set(String name) {
    setName(name);
  }

  public void setName(@Nullable String value) {
    put("name", value);
  }

  public void setMaxLambda(@Nullable String value) {
    put("maxLambda", value);
  }

  public void setConfidence(@Nullable String value) {
    put("confidence", value);
  }

  public void setMaxSteps(@Nullable String value) {
    put("maxSteps", value);
  }

  public void setSeed(@Nullable String value) {
    put("seed", value);
  }

  public void setThreads(@Nullable String value) {
    put("threads", value);
  }

  public void setMethod(@Nullable String value) {
    put("method", value);
  }

  public void setTargetWidth(@Nullable String value) {
    put("targetWidth", value);
  }

  public void setTimeout(@Nullable String value) {
    put("timeout", value);
  }

  public void setBaselineTolerance(@Nullable String value) {
    put("baselineTolerance", value);
  }

  public void setBeats(@Nullable String value) {
    put("beats", value);
  }

  /** The text of each parameter that is set. */
  Map<String, String> values() {
    return values;
  }

  private void put(String name, @Nullable String value) {
    if (value != null && !value.isBlank()) {
      values.merge(
          name, value.strip(), (old, added) -> name.equals("beats") ? old + "," + added : added);
    }
  }
}
