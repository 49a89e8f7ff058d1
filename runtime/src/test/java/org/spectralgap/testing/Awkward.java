package org.spectralgap.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.numbers.gamma.LogGamma;
import org.spectralgap.distribution.Categorical;
import org.spectralgap.distribution.CommonsMath;
import org.spectralgap.distribution.Dirichlet;
import org.spectralgap.distribution.Gamma;
import org.spectralgap.distribution.Normal;
import org.spectralgap.spi.DaSampler;
import org.spectralgap.spi.Distribution;

/**
 * Correct samplers that a careless check would refuse. Most are a chain of {@link Known} under a
 * one-to-one map, which keeps its spectrum.
 */
public final class Awkward {
  private static final double[][] TWO = {{4, 1}, {1, 3}};
  private static final double[][] THREE = {{6, 2, 1}, {2, 5, 2}, {0, 2, 7}};

  /** Three partitions whose members, read in order, are the same. */
  private static final List<List<List<Integer>>> PARTITIONS =
      List.of(
          List.of(List.of(1), List.of(2, 3)),
          List.of(List.of(1, 2), List.of(3)),
          List.of(List.of(1, 2, 3)));

  private enum Regime {
    LOW,
    MIDDLE,
    HIGH
  }

  private record WithSquare(double value, double square) {}

  private record Variance(double value) {
    Variance {
      if (!(value > 0)) {
        throw new IllegalArgumentException("A variance is positive.");
      }
    }
  }

  /** An ordinary class that marks an empty cache with NaN. */
  private static final class Lazy {
    private final double value;
    private double half = Double.NaN;

    Lazy(double value) {
      this.value = value;
    }

    double value() {
      if (Double.isNaN(half)) {
        half = value / 2;
      }
      return 2 * half;
    }
  }

  private Awkward() {}

  /** The samplers, each with its λ₁. */
  public static List<Case> all() {
    return Stream.of(discrete(), bounded(), containers(), extreme()).flatMap(List::stream).toList();
  }

  private static List<Case> discrete() {
    Custom<Integer, Integer> three = Known.table(THREE);
    double lambda = Known.spectrum(THREE)[1];
    // These three have one hash code.
    List<String> words = List.of("AaAa", "BBBB", "AaBB");
    return List.of(
        exact("Integer", three, lambda),
        exact("int[]", three.wrapped(i -> new int[] {i / 2, i % 2}, a -> 2 * a[0] + a[1]), lambda),
        exact(
            "enum",
            three.wrapped(List.of(Regime.values())::get, List.of(Regime.values())::indexOf),
            lambda),
        exact(
            "Boolean",
            Known.table(TWO).wrapped(i -> i == 1, b -> b ? 1 : 0),
            Known.spectrum(TWO)[1]),
        exact("String", three.wrapped(words::get, words::indexOf), lambda),
        exact("partitions", three.wrapped(PARTITIONS::get, PARTITIONS::indexOf), lambda),
        exact("bit masks", three.wrapped(i -> (1L << 62) + i, mask -> (int) (mask & 3)), lambda),
        exact(
            "sets",
            three.wrapped(i -> Set.of(i, 7), set -> set.stream().mapToInt(i -> i).sum() - 7),
            lambda),
        exact(
            "whole doubles",
            Known.poissonGamma(20, 1).swapped().wrapped(Integer::doubleValue, Double::intValue),
            0.5),
        exact(
            "doubles on a grid",
            three.wrapped(i -> 0.1 * i, x -> (int) Math.round(10 * x)),
            lambda),
        spikeAndSlab(0.5),
        spikeAndSlab(0.004),
        spikeAndSlab(0.97));
  }

  private static List<Case> bounded() {
    return List.of(
        exact("triangle", Known.triangle(), 0.25),
        exact("slice sampler", slice(), 0.5),
        exact("simplex", dirichletMultinomial(6, 1, 2, 3), 0.5),
        exact("sparse simplex", dirichletMultinomial(1, 0.05, 0.05, 0.9), 0.5),
        exact("unit interval", Known.betaBinomial(4, 0.5, 0.5), 0.8),
        exact("positive", Known.poissonGamma(0.5, 1), 0.5),
        exact(
            "from 2 to 5",
            mapped(
                Known.betaBinomial(3, 1, 1), x -> 2 + 3 * x, y -> (y - 2) / 3, y -> -Math.log(3)),
            0.6),
        exact(
            "record that checks its field",
            Known.poissonGamma(2, 1).wrapped(Variance::new, Variance::value),
            0.5),
        exact(
            "assertion off the support",
            Known.poissonGamma(2, 1)
                .withState(x -> asserting(Gamma.ofShapeAndRate(2 + x, 2)))
                .wrapped(y -> y + 1, y -> y - 1),
            0.5));
  }

  private static List<Case> containers() {
    Custom<Double, Double> gaussian = Known.gaussian(0.5);
    Custom<double[], double[]> pair = Known.product(0.5, 0.2);
    Lazy origin = new Lazy(0);
    return List.of(
        exact("record", gaussian.wrapped(Case.Box::new, Case.Box::value), 0.5),
        exact(
            "record with a derived field",
            gaussian.wrapped(x -> new WithSquare(x, x * x), WithSquare::value),
            0.5),
        exact(
            "array with a derived entry",
            gaussian.wrapped(x -> new double[] {x, Math.exp(x)}, a -> a[0]),
            0.5),
        exact("lazy cache", gaussian.wrapped(Lazy::new, Lazy::value), 0.5),
        exact(
            "lazy cache, constant start",
            gaussian.wrapped(Lazy::new, Lazy::value).withStart(random -> origin),
            0.5),
        exact(
            "RealVector", pair.<RealVector>wrapped(ArrayRealVector::new, RealVector::toArray), 0.5),
        exact(
            "double[][]",
            pair.wrapped(
                a -> new double[][] {{a[0]}, {a[1]}}, m -> new double[] {m[0][0], m[1][0]}),
            0.5),
        exact(
            "Commons Math, wrapped",
            Custom.<Double, Integer>of(
                random -> random.nextDouble(0.01, 0.99),
                p -> CommonsMath.wrap(new BinomialDistribution(null, 4, p)),
                x -> CommonsMath.wrap(new BetaDistribution(null, 2 + x, 6 - x))),
            0.5),
        exact(
            "Commons Math, on our generator",
            Known.poissonGamma(3, 1)
                .withState(
                    x ->
                        Custom.distribution(
                            random ->
                                new GammaDistribution(CommonsMath.generator(random), 3 + x, 0.5)
                                    .sample(),
                            new GammaDistribution(null, 3 + x, 0.5)::logDensity)),
            0.5));
  }

  private static List<Case> extreme() {
    Custom<Double, Double> gaussian = Known.gaussian(0.5);
    Known.TwoModes modes = new Known.TwoModes(6, 0.3, 12);
    return List.of(
        exact(
            "heavy tails",
            mapped(gaussian, x -> Math.exp(5 * x), y -> Math.log(y) / 5, y -> -Math.log(5 * y)),
            0.5),
        exact(
            "no mean",
            mapped(Known.poissonGamma(0.5, 1), x -> 1 / x, y -> 1 / y, y -> -2 * Math.log(y)),
            0.5),
        exact(
            "scale 1e-100",
            Known.product(new double[] {0.5, 0.2}, new double[] {1e-100, 1e-100}, 0),
            0.5),
        exact(
            "scale 1e100",
            Known.product(new double[] {0.5, 0.2}, new double[] {1e100, 1e100}, 0),
            0.5),
        exact("gamma shape 0.01", tinyShape(0.01), 0.5),
        exact("gamma shape 0.001", tinyShape(0.001), 0.5),
        exact("gamma shape 0.00001", tinyShape(1e-5), 0.5),
        exact("beta shapes 0.02", Known.betaBinomial(1, 0.02, 0.02), 1 / 1.04),
        exact("start near 1e8", gaussian.withStart(random -> 1e8 * random.nextGaussian()), 0.5),
        exact("start at 1e18", gaussian.withStart(random -> 1e18), 0.5),
        exact("start near 1e30", gaussian.withStart(random -> 1e30 * random.nextGaussian()), 0.5),
        exact("constant start", gaussian.withStart(random -> 0.0), 0.5),
        exact("far modes, free hops", modes.sampler(), modes.lambda()));
  }

  /** Nearly all its mass is at 0, so the start must be dispersed for the rest to be seen. */
  private static Custom<Double, Integer> tinyShape(double shape) {
    return Known.poissonGamma(shape, 1).withStart(random -> 0.1 + random.nextExponential());
  }

  private static Case exact(String name, DaSampler<?, ?> sampler, double lambda) {
    return new Case(name, sampler, lambda, lambda, false);
  }

  /** The chain of y = out(x), where {@code logSlope} is log |dx / dy|. */
  private static <V> Custom<Double, V> mapped(
      Custom<Double, V> chain,
      DoubleUnaryOperator out,
      DoubleUnaryOperator in,
      DoubleUnaryOperator logSlope) {
    Custom<Double, V> moved = chain.wrapped(out::applyAsDouble, in::applyAsDouble);
    return moved.withState(
        v -> {
          Distribution<Double> inner = (Distribution<Double>) moved.stateGiven(v);
          return Custom.distribution(inner, y -> inner.logDensity(y) + logSlope.applyAsDouble(y));
        });
  }

  private static Distribution<Double> asserting(Distribution<Double> positive) {
    return Custom.distribution(
        positive,
        x -> {
          if (!(x > 0)) {
            throw new AssertionError(x);
          }
          return positive.logDensity(x);
        });
  }

  /**
   * The slice sampler for Exp(1). It is not trace-class, and x − 1 has eigenvalue 1/2, which is the
   * largest (Łatuszyński and Rudolf 2024).
   */
  private static Custom<Double, Double> slice() {
    return Custom.of(
        random -> 3 * random.nextExponential(),
        x -> upTo(Math.exp(-x)),
        height -> upTo(-Math.log(height)));
  }

  private static Distribution<Double> upTo(double end) {
    return Custom.distribution(
        random -> end * (1 - random.nextDouble()),
        x -> x > 0 && x <= end ? -Math.log(end) : Double.NEGATIVE_INFINITY);
  }

  /**
   * The state is 0 with the given mass and otherwise N(0, 1). The latent says which, and lies one
   * time in five, so the spectrum is that of a two-by-two table.
   */
  private static Case spikeAndSlab(double spike) {
    double[][] masses = {{0.8 * spike, 0.2 * spike}, {0.2 * (1 - spike), 0.8 * (1 - spike)}};
    Normal slab = Normal.ofMeanAndVariance(0, 1);
    return exact(
        "spike of mass " + spike,
        Custom.<Double, Integer>of(
            random -> random.nextBoolean() ? 0 : slab.sample(random),
            x -> Categorical.ofWeights(masses[x == 0 ? 0 : 1]),
            v -> {
              double atom = masses[0][v] / (masses[0][v] + masses[1][v]);
              return Custom.distribution(
                  random -> random.nextDouble() < atom ? 0 : slab.sample(random),
                  x -> x == 0 ? Math.log(atom) : Math.log1p(-atom) + slab.logDensity(x));
            }),
        Known.spectrum(masses)[1]);
  }

  /** λ₁ = n / (n + Σα), by Khare and Zhou (2009). It refuses a state off the simplex. */
  private static Custom<double[], int[]> dirichletMultinomial(int n, double... alpha) {
    return Custom.of(
        Dirichlet.ofConcentrations(1, 1, 1),
        p -> {
          if (Math.abs(Arrays.stream(p).sum() - 1) > 1e-9) {
            throw new IllegalArgumentException("Off the simplex: " + Arrays.toString(p));
          }
          Categorical one = Categorical.ofWeights(p);
          return Custom.distribution(
              random -> {
                int[] counts = new int[p.length];
                for (int i = 0; i < n; i++) {
                  counts[one.sample(random)]++;
                }
                return counts;
              },
              counts ->
                  LogGamma.value(n + 1)
                      + IntStream.range(0, p.length)
                          .mapToDouble(
                              j -> counts[j] * Math.log(p[j]) - LogGamma.value(counts[j] + 1))
                          .sum());
        },
        counts ->
            Dirichlet.ofConcentrations(
                IntStream.range(0, alpha.length).mapToDouble(j -> alpha[j] + counts[j]).toArray()));
  }
}
