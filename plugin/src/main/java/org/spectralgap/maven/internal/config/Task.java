package org.spectralgap.maven.internal.config;

import java.util.Locale;

/** The goals that run samplers. */
public enum Task {
  CHECK,
  ESTIMATE,
  BASELINE;

  /** The name on Maven's command line. */
  public String goal() {
    return name().toLowerCase(Locale.ROOT);
  }
}
