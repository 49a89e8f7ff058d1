package org.spectralgap.testing;

import java.util.random.RandomGenerator;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.spectralgap.spi.DaSampler;
import org.spectralgap.spi.Distribution;
import org.spectralgap.spi.Sampleable;

/**
 * Albert and Chib's probit sampler with prior N(0, Q⁻¹), as it is commonly written on Commons Math
 * alone. Only the state's conditional has a density, and it makes no claim to be smooth.
 */
public final class PlainProbit implements DaSampler<double[], double[]> {
  private static final NormalDistribution STANDARD = new NormalDistribution(null, 0, 1);

  private final RealMatrix x;
  private final boolean[] y;
  private final boolean rejects;
  private final RealMatrix precision;
  private final RealMatrix projection;
  private final RealMatrix root;
  private final double logConstant;

  private PlainProbit(double[][] design, boolean[] y, double[][] q, boolean rejects) {
    this.x = MatrixUtils.createRealMatrix(design);
    this.y = y.clone();
    this.rejects = rejects;
    precision = x.transpose().multiply(x).add(MatrixUtils.createRealMatrix(q));
    RealMatrix covariance = new LUDecomposition(precision).getSolver().getInverse();
    projection = covariance.multiply(x.transpose());
    root =
        new CholeskyDecomposition(covariance.add(covariance.transpose()).scalarMultiply(0.5), 0, 0)
            .getL();
    double sum = 0;
    for (int j = 0; j < q.length; j++) {
      sum -= Math.log(Math.sqrt(2 * Math.PI) * root.getEntry(j, j));
    }
    logConstant = sum;
  }

  /** Draws truncated normals by the rejection sampler of Robert (1995), which is not smooth. */
  public static PlainProbit byRejection(double[][] x, boolean[] y, double[][] priorPrecision) {
    return new PlainProbit(x, y, priorPrecision, true);
  }

  /**
   * Draws truncated normals through Commons Math's distribution function and quantile. That is
   * smooth, but loses precision as a bound nears 8 standard deviations, and then fails.
   */
  public static PlainProbit byInversion(double[][] x, boolean[] y, double[][] priorPrecision) {
    return new PlainProbit(x, y, priorPrecision, false);
  }

  @Override
  public double[] initialState(RandomGenerator random) {
    double[] z = new double[y.length];
    for (int i = 0; i < z.length; i++) {
      z[i] = (y[i] ? 1 : -1) + 2 * random.nextGaussian();
    }
    return stateGiven(z).sample(random);
  }

  @Override
  public Sampleable<double[]> latentGiven(double[] beta) {
    double[] means = x.operate(beta);
    return random -> {
      double[] z = new double[means.length];
      for (int i = 0; i < z.length; i++) {
        z[i] = y[i] ? means[i] + above(-means[i], random) : means[i] - above(means[i], random);
      }
      return z;
    };
  }

  @Override
  public Distribution<double[]> stateGiven(double[] z) {
    double[] mean = projection.operate(z);
    return new Distribution<>() {
      @Override
      public double[] sample(RandomGenerator random) {
        double[] noise = new double[mean.length];
        for (int j = 0; j < noise.length; j++) {
          noise[j] = random.nextGaussian();
        }
        double[] beta = root.operate(noise);
        for (int j = 0; j < beta.length; j++) {
          beta[j] += mean[j];
        }
        return beta;
      }

      @Override
      public double logDensity(double[] beta) {
        double[] offset = new double[mean.length];
        for (int j = 0; j < offset.length; j++) {
          offset[j] = beta[j] - mean[j];
        }
        double[] weighted = precision.operate(offset);
        double distance = 0;
        for (int j = 0; j < offset.length; j++) {
          distance += offset[j] * weighted[j];
        }
        return logConstant - distance / 2;
      }
    };
  }

  /** A standard normal, given that it exceeds the bound. */
  private double above(double bound, RandomGenerator random) {
    if (!rejects) {
      double tail = STANDARD.cumulativeProbability(-bound);
      return -STANDARD.inverseCumulativeProbability((1 - random.nextDouble()) * tail);
    }
    double draw;
    if (bound < 0) {
      do {
        draw = random.nextGaussian();
      } while (draw <= bound);
    } else {
      double rate = (bound + Math.sqrt(bound * bound + 4)) / 2;
      do {
        draw = bound + random.nextExponential() / rate;
      } while (random.nextDouble() > Math.exp(-(draw - rate) * (draw - rate) / 2));
    }
    return draw;
  }
}
