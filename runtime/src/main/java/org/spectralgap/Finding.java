package org.spectralgap;

/**
 * Something that a run noticed.
 *
 * @param code a stable name for the kind of finding, such as {@code NOT_NORMALISED}
 * @param message what was seen, with the evidence
 * @param remedy what to do about it
 */
public record Finding(String code, String message, String remedy) {
  @Override
  public String toString() {
    return code + ": " + message + " " + remedy;
  }
}
