package com.example;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Nodal involvement in 53 prostate cancer patients: Brown (1980), as in the R package boot, licence
 * "Unlimited". The first predictor is the intercept.
 */
record Nodal(RealMatrix predictors, boolean[] responses) {
  static Nodal read() {
    try (InputStream file = Nodal.class.getResourceAsStream("/nodal.csv")) {
      List<String> lines =
          new String(file.readAllBytes(), StandardCharsets.UTF_8).lines().skip(1).toList();
      double[][] x = new double[lines.size()][];
      boolean[] y = new boolean[lines.size()];
      for (int i = 0; i < x.length; i++) {
        x[i] = Arrays.stream(lines.get(i).split(",")).mapToDouble(Double::parseDouble).toArray();
        // The response is the first column, and the intercept takes its place.
        y[i] = x[i][0] == 1;
        x[i][0] = 1;
      }
      return new Nodal(MatrixUtils.createRealMatrix(x), y);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
