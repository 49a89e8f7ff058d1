package org.spectralgap.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Assumptions;

/** A real data set: bundled, or in the directory that the property spectralgap.data names. */
public final class DataSet {
  private final List<String> columns;
  private final double[][] rows;

  private DataSet(List<String> lines) {
    columns = List.of(lines.get(0).split(","));
    rows =
        lines.stream()
            .skip(1)
            .filter(line -> !line.isBlank())
            .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);
  }

  /** Reads a data set, or skips the calling test if there is no copy of it. */
  public static DataSet load(String name) {
    return find(name)
        .orElseGet(
            () -> Assumptions.abort("needs " + name + ".csv in the directory -Dspectralgap.data"));
  }

  /** Reads a data set if there is a copy of it. */
  public static Optional<DataSet> find(String name) {
    try (InputStream bundled = DataSet.class.getResourceAsStream("/data/" + name + ".csv")) {
      if (bundled != null) {
        return Optional.of(
            new DataSet(
                new String(bundled.readAllBytes(), StandardCharsets.UTF_8).lines().toList()));
      }
      Path file = Path.of(System.getProperty("spectralgap.data", ""), name + ".csv");
      return Files.exists(file)
          ? Optional.of(new DataSet(Files.readAllLines(file)))
          : Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An intercept, then every column but y. */
  public double[][] design() {
    return design(columns.stream().filter(name -> !name.equals("y")).toArray(String[]::new));
  }

  /** An intercept, then the named columns. */
  public double[][] design(String... names) {
    return Arrays.stream(columns(names))
        .map(row -> DoubleStream.concat(DoubleStream.of(1), Arrays.stream(row)).toArray())
        .toArray(double[][]::new);
  }

  /** The named columns, one row for each observation. */
  public double[][] columns(String... names) {
    return Arrays.stream(rows)
        .map(row -> Arrays.stream(names).mapToDouble(name -> row[columns.indexOf(name)]).toArray())
        .toArray(double[][]::new);
  }

  /** The column y, as successes and failures. */
  public boolean[] outcomes() {
    boolean[] y = new boolean[rows.length];
    for (int i = 0; i < y.length; i++) {
      y[i] = rows[i][columns.indexOf("y")] != 0;
    }
    return y;
  }

  /** The prior precision XᵀX / g. */
  public double[][] gPrior(double g) {
    RealMatrix x = MatrixUtils.createRealMatrix(design());
    return x.transpose().multiply(x).scalarMultiply(1 / g).getData();
  }
}
