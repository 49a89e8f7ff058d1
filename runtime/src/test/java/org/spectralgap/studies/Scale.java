package org.spectralgap.studies;

/** The share of the paper's sample sizes to run, from the property spectralgap.studies.scale. */
record Scale(double share) {
  private static final String PROPERTY = "spectralgap.studies.scale";

  Scale {
    if (!(share > 0 && share <= 1)) {
      throw new IllegalArgumentException(
          PROPERTY + " must be over 0 and at most 1, such as 0.05, but is " + share);
    }
  }

  static Scale configured() {
    String text = System.getProperty(PROPERTY, "1");
    try {
      return new Scale(Double.parseDouble(text));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          PROPERTY + " must be a number such as 0.05, but is " + text, e);
    }
  }

  /** Targets for width are set at the paper's sizes, so only a full run is held to them. */
  boolean isFull() {
    return share == 1;
  }

  long of(long size) {
    return Math.max(Math.round(share * size), 2);
  }
}
