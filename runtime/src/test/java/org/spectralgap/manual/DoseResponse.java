package org.spectralgap.manual;

import org.spectralgap.model.Probit;

/** How docs/models.md registers a ready sampler. */
public class DoseResponse {
  public static Probit provider() {
    double[][] x = {{1, -1.0}, {1, -0.5}, {1, 0.0}, {1, 0.5}, {1, 1.0}};
    boolean[] y = {false, true, false, true, true};
    double[][] priorPrecision = {{1, 0}, {0, 1}};
    return Probit.of(x, y, priorPrecision);
  }
}
