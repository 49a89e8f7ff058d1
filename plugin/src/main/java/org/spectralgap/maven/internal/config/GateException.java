package org.spectralgap.maven.internal.config;

/** The gate cannot run as the project is set up. The message names the cause and the remedy. */
public final class GateException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public GateException(String message) {
    super(message);
  }
}
