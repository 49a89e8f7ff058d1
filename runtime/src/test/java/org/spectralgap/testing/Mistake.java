package org.spectralgap.testing;

import static org.spectralgap.testing.Custom.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.random.Well19937c;
import org.spectralgap.distribution.CommonsMath;
import org.spectralgap.distribution.Gamma;
import org.spectralgap.distribution.Independent;
import org.spectralgap.distribution.MultivariateNormal;
import org.spectralgap.distribution.Normal;
import org.spectralgap.distribution.TruncatedNormal;
import org.spectralgap.spi.Coordinates;
import org.spectralgap.spi.DaSampler;
import org.spectralgap.spi.Distribution;
import org.spectralgap.spi.ReversibleSampler;
import org.spectralgap.spi.Sampleable;

/**
 * A wrong sampler, with the finding that it must get. Most are the Gaussian chain with λ = 0.5,
 * whose latent is N(u / 2, 1 / 8) and whose state is N(v, 1 / 4), with one slip.
 *
 * @param code the finding's code
 * @param method the method that the finding's message must name
 * @param hint words that its remedy must hold
 */
public record Mistake(
    String name, Supplier<DaSampler<?, ?>> sampler, String code, String method, String hint) {
  private static final String STATE = "stateGiven";
  private static final String LATENT = "latentGiven";
  private static final String MISMATCH = "DRAW_DENSITY_MISMATCH";
  private static final String INCOMPATIBLE = "INCOMPATIBLE_CONDITIONALS";
  private static final String VARIANCE = "variance passed as a standard deviation";
  private static final String RATE = "a rate as a scale";
  private static final String COVARIANCE = "covariance as a precision";
  private static final Custom<Double, Double> GAUSSIAN = Known.gaussian(0.5);
  private static final Custom<double[], double[]> PAIR = Known.product(0.5, 0.5);
  private static final Custom<Double, Integer> POISSON = Known.poissonGamma(3, 1);
  private static final double[][] SPREAD = {{0.5, 0.2}, {0.2, 0.5}};

  /** A state that its sampler can write to. */
  private static final class Cell {
    private double value;

    Cell(double value) {
      this.value = value;
    }
  }

  /** Every mistake. */
  public static List<Mistake> all() {
    return Stream.of(
            constants(),
            parameters(),
            joints(),
            proposals(),
            generators(),
            aliases(),
            values(),
            coordinates())
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public String toString() {
    return name;
  }

  private static List<Mistake> constants() {
    Custom<Double, Double> kernel =
        GAUSSIAN.withState(v -> distribution(normal(v, 0.5), u -> -2 * (u - v) * (u - v)));
    Custom<Double, Integer> noRate =
        POISSON.withState(x -> shifted(Gamma.ofShapeAndRate(3 + x, 2), -(3 + x) * Math.log(2)));
    Custom<double[], double[]> noPi =
        PAIR.withState(v -> shifted(PAIR.stateGiven(v), Math.log(2 * Math.PI)));
    return List.of(
        unnormalised("normal kernel", kernel, STATE),
        unnormalised("normal kernel, one density", kernel.withoutLatentDensity(), STATE),
        unnormalised(
            "normal kernel in a record", kernel.wrapped(Case.Box::new, Case.Box::value), STATE),
        unnormalised(
            "normal kernel, latent",
            GAUSSIAN.withLatent(
                u ->
                    distribution(
                        normal(u / 2, Math.sqrt(0.125)), v -> -4 * (v - u / 2) * (v - u / 2))),
            LATENT),
        unnormalised(
            "no 1 / sigma", GAUSSIAN.withState(v -> shifted(normal(v, 0.5), Math.log(0.5))), STATE),
        unnormalised("no rate to the shape", noRate, STATE),
        unnormalised(
            "no rate to the shape, opaque", noRate.wrapped(Cell::new, cell -> cell.value), STATE),
        unnormalised(
            "Poisson without exp(-mean)",
            POISSON.withLatent(mean -> shifted(POISSON.latentGiven(mean), mean)),
            LATENT),
        unnormalised("bivariate without 2 pi", noPi, STATE),
        unnormalised(
            "RealVector without 2 pi",
            noPi.<RealVector>wrapped(ArrayRealVector::new, RealVector::toArray),
            STATE),
        unnormalised("probit latent without the truncated mass", probit(false), LATENT),
        unnormalised("probit latent without 2 pi", probit(true), LATENT));
  }

  private static DaSampler<?, ?> probit(boolean hasMass) {
    DataSet nodal = DataSet.load("nodal");
    double[][] x = nodal.design();
    boolean[] y = nodal.outcomes();
    return Custom.from(PlainProbit.byRejection(x, y, nodal.gPrior(3.5)))
        .withLatent(
            beta -> {
              double[] means =
                  Arrays.stream(x)
                      .mapToDouble(
                          row -> new ArrayRealVector(row).dotProduct(new ArrayRealVector(beta)))
                      .toArray();
              Distribution<double[]> right = TruncatedNormal.ofMeansAndSigns(means, y);
              return hasMass
                  ? shifted(right, y.length * Math.log(2 * Math.PI) / 2)
                  : distribution(
                      right, Independent.of(y.length, i -> normal(means[i], 1))::logDensity);
            });
  }

  private static List<Mistake> parameters() {
    Custom<Double, Double> narrow = GAUSSIAN.withState(v -> mixed(normal(v, 0.25), normal(v, 0.5)));
    Function<double[], Distribution<double[]>> right =
        v -> MultivariateNormal.ofMeanAndCovariance(v, SPREAD);
    Function<double[], Distribution<double[]>> wrong =
        v -> MultivariateNormal.ofMeanAndPrecision(v, SPREAD);
    Custom<double[], double[]> bivariate =
        PAIR.withLatent(
            u ->
                MultivariateNormal.ofMeanAndCovariance(
                    new double[] {u[0] / 2, u[1] / 2}, new double[][] {{0.25, 0.1}, {0.1, 0.25}}));
    return List.of(
        of("variance for deviation, draw", narrow, MISMATCH, STATE, VARIANCE),
        of(
            "variance for deviation, draw, opaque",
            narrow.wrapped(Cell::new, cell -> cell.value),
            MISMATCH,
            STATE,
            VARIANCE),
        of(
            "variance for deviation, density",
            GAUSSIAN.withState(v -> mixed(normal(v, 0.5), normal(v, 0.25))),
            MISMATCH,
            STATE,
            VARIANCE),
        of(
            "variance for deviation, latent",
            GAUSSIAN.withLatent(u -> mixed(normal(u / 2, 0.125), normal(u / 2, Math.sqrt(0.125)))),
            MISMATCH,
            LATENT,
            VARIANCE),
        of(
            "variance for deviation, both",
            GAUSSIAN.withState(v -> CommonsMath.wrap(new NormalDistribution(null, v, 0.25))),
            INCOMPATIBLE,
            STATE,
            VARIANCE),
        of(
            "rate for scale, draw",
            POISSON
                .withState(
                    x ->
                        mixed(
                            Gamma.ofShapeAndScale(3 + x, 1.25), Gamma.ofShapeAndRate(3 + x, 1.25)))
                .withLatent(u -> POISSON.latentGiven(u / 4)),
            MISMATCH,
            STATE,
            RATE),
        of(
            "rate for scale, density",
            POISSON.withState(
                x -> mixed(Gamma.ofShapeAndRate(3 + x, 2), Gamma.ofShapeAndScale(3 + x, 2))),
            MISMATCH,
            STATE,
            RATE),
        of(
            "rate for scale, both",
            Custom.<Double, Double>of(
                random -> 0.1 + random.nextExponential(),
                u -> Gamma.ofShapeAndRate(3, 1 + u),
                v -> Gamma.ofShapeAndScale(3, 1 + v)),
            INCOMPATIBLE,
            STATE,
            RATE),
        of(
            "covariance for precision, draw",
            bivariate.withState(v -> mixed(wrong.apply(v), right.apply(v))),
            MISMATCH,
            STATE,
            COVARIANCE),
        of(
            "covariance for precision, density",
            bivariate.withState(v -> mixed(right.apply(v), wrong.apply(v))),
            MISMATCH,
            STATE,
            COVARIANCE),
        of(
            "covariance for precision, both",
            bivariate.withState(wrong::apply),
            INCOMPATIBLE,
            STATE,
            COVARIANCE));
  }

  private static List<Mistake> joints() {
    Custom<Double, Double> flipped = GAUSSIAN.withState(v -> normal(-v, 0.5));
    Function<double[], Distribution<double[]>> turn =
        u ->
            Independent.of(
                List.of(normal(0.6 * u[0] - 0.3 * u[1], 1), normal(0.3 * u[0] + 0.6 * u[1], 1)));
    Custom<double[], double[]> turning = PAIR.withLatent(turn::apply).withState(turn::apply);
    ReversibleSampler<double[]> irreversible =
        new ReversibleSampler<>() {
          @Override
          public Distribution<double[]> transition(double[] state) {
            return turn.apply(state);
          }

          @Override
          public double[] initialState(RandomGenerator random) {
            return PAIR.initialState(random);
          }
        };
    return List.of(
        of("wrong sign, two densities", flipped, INCOMPATIBLE, STATE, "joint density"),
        of(
            "wrong sign, one density",
            flipped.withoutLatentDensity(),
            INCOMPATIBLE,
            STATE,
            "joint density"),
        of("wrong sign, no density", flipped.drawsOnly(), INCOMPATIBLE, STATE, "joint density"),
        of(
            "rotation, one density",
            turning.withoutLatentDensity(),
            INCOMPATIBLE,
            LATENT,
            "joint density"),
        of("rotation, no density", turning.drawsOnly(), INCOMPATIBLE, LATENT, "joint density"),
        of("irreversible transition", irreversible, INCOMPATIBLE, "transition", "detailed balance"),
        of(
            "move that shrinks",
            GAUSSIAN.withMove((v, random) -> v * random.nextDouble()),
            "MOVE_NOT_INVARIANT",
            "move",
            "Jacobian"),
        of(
            "move that adds noise",
            GAUSSIAN.withMove((v, random) -> v + 0.5 * random.nextGaussian()),
            "MOVE_NOT_INVARIANT",
            "move",
            "marginal"),
        of(
            "move with the wrong Haar factor",
            PAIR.withMove(
                (v, random) ->
                    rescaled(
                        v,
                        Math.sqrt(
                            Gamma.ofShapeAndRate(1.5, (v[0] * v[0] + v[1] * v[1]) / 2)
                                .sample(random)))),
            "MOVE_NOT_INVARIANT",
            "move",
            "Haar"));
  }

  private static List<Mistake> proposals() {
    Custom<Double, Double> chain = GAUSSIAN.smooth(false).withoutLatentDensity();
    Normal wide = normal(0, 2);
    return List.of(
        of(
            "proposal with variance for deviation",
            chain.withStateProposal(mixed(normal(0, 4), wide)),
            MISMATCH,
            "stateProposal",
            VARIANCE),
        unnormalised(
            "proposal kernel",
            chain.withStateProposal(distribution(wide, u -> -u * u / 8)),
            "stateProposal"),
        of(
            "proposal on half the line",
            chain.withStateProposal(TruncatedNormal.atLeast(wide, 0)),
            "PROPOSAL_MISSES_SUPPORT",
            "stateProposal",
            "whole support"));
  }

  private static List<Mistake> generators() {
    Random shared = new Random(1);
    return List.of(
        stray(
            "a seeded field",
            () -> {
              Random own = new Random(42);
              return GAUSSIAN.withState(
                  v ->
                      distribution(
                          random -> v + own.nextGaussian() / 2, normal(v, 0.5)::logDensity));
            },
            STATE),
        stray(
            "a shared generator",
            () -> GAUSSIAN.withLatent(u -> random -> u / 2 + shared.nextGaussian()),
            LATENT),
        stray(
            "Commons Math's own generator",
            () -> {
              Well19937c own = new Well19937c(1);
              return POISSON.withLatent(
                  mean -> random -> new BinomialDistribution(own, 1, mean / (1 + mean)).sample());
            },
            LATENT),
        stray(
            "a generator in the start",
            () -> GAUSSIAN.withStart(random -> shared.nextGaussian()),
            "initialState"),
        stray(
            "a generator in the move",
            () -> GAUSSIAN.withMove((v, random) -> shared.nextBoolean() ? v : -v),
            "move"),
        stray(
            "a generator that fills a set",
            () ->
                Custom.<Set<Integer>, Integer>of(
                    random -> Set.of(1),
                    set -> random -> random.nextInt(3),
                    v -> random -> new HashSet<>(List.of(v + shared.nextInt(3)))),
            STATE));
  }

  private static List<Mistake> aliases() {
    Function<double[], Sampleable<double[]>> halving =
        u -> {
          u[0] /= 2;
          return PAIR.latentGiven(u);
        };
    Custom<Cell, Double> cells = GAUSSIAN.wrapped(Cell::new, cell -> cell.value);
    return List.of(
        new Mistake(
            "one array for every draw",
            () -> {
              double[] buffer = new double[2];
              return PAIR.withLatent(
                  u ->
                      random -> {
                        System.arraycopy(PAIR.latentGiven(u).sample(random), 0, buffer, 0, 2);
                        return buffer;
                      });
            },
            "REUSED_BUFFER",
            LATENT,
            "new array"),
        new Mistake(
            "the mean in a field",
            () -> {
              Cell mean = new Cell(0);
              return GAUSSIAN
                  .withStart(random -> 0.0)
                  .withLatent(
                      u -> {
                        mean.value = u / 2;
                        return random -> mean.value + random.nextGaussian();
                      });
            },
            "REUSED_BUFFER",
            LATENT,
            "not in a field"),
        changed("a state halved in place", PAIR.withLatent(halving), LATENT),
        changed(
            "a state halved in place, from zeros",
            PAIR.withLatent(halving).withStart(random -> new double[2]),
            LATENT),
        changed(
            "an object halved in place",
            cells.withLatent(
                cell -> {
                  cell.value /= 2;
                  return normal(cell.value, Math.sqrt(0.125));
                }),
            LATENT),
        changed(
            "a move in place",
            PAIR.withMove(
                (v, random) -> {
                  Arrays.setAll(v, j -> -v[j]);
                  return v;
                }),
            "move"));
  }

  private static List<Mistake> values() {
    List<Mistake> all = new ArrayList<>();
    all.add(
        of("null conditional", GAUSSIAN.withState(v -> null), "NULL_VALUE", STATE, "every path"));
    all.add(
        of(
            "null draw",
            GAUSSIAN.withLatent(u -> random -> null),
            "NULL_VALUE",
            LATENT,
            "every path"));
    all.add(
        of(
            "null start",
            GAUSSIAN.withStart(random -> null),
            "NULL_VALUE",
            "initialState",
            "every path"));
    all.add(
        of(
            "NaN density",
            GAUSSIAN.withState(v -> distribution(normal(v, 0.5), Math::log)),
            "NOT_FINITE",
            STATE,
            "log or root"));
    for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
      for (int oneIn : new int[] {1, 2000}) {
        Custom<Double, Double> chain =
            GAUSSIAN.withState(
                v -> random -> random.nextInt(oneIn) == 0 ? bad : normal(v, 0.5).sample(random));
        String name = bad + " once in " + oneIn;
        all.add(of(name, chain, "NOT_FINITE", STATE, "far in the tail"));
        all.add(
            of(
                name + ", in a record",
                chain.wrapped(Case.Box::new, Case.Box::value),
                "NOT_FINITE",
                STATE,
                "far in the tail"));
      }
    }
    NormalDistribution standard = new NormalDistribution(null, 0, 1);
    all.add(
        of(
            "truncated normal by a naive CDF",
            GAUSSIAN
                .withStart(random -> -10.0)
                .withLatent(
                    u ->
                        random -> {
                          double below = standard.cumulativeProbability(-u);
                          return u
                              + standard.inverseCumulativeProbability(
                                  below + (1 - below) * random.nextDouble());
                        }),
            "NOT_FINITE",
            LATENT,
            "far in the tail"));
    return all;
  }

  private static List<Mistake> coordinates() {
    return List.of(
        of(
            "no Jacobian",
            POISSON.withCoordinates(map(u -> new double[] {Math.log(u)}, z -> Math.exp(z[0]))),
            "BAD_COORDINATES",
            "logJacobian",
            "-log(x)"),
        of(
            "no exp in restore",
            POISSON.withCoordinates(map(u -> new double[] {Math.log(u)}, z -> Math.abs(z[0]))),
            "BAD_COORDINATES",
            "restore",
            "inverse"),
        of(
            "a coordinate left out",
            PAIR.drawsOnly()
                .withCoordinates(map(u -> new double[] {u[0]}, z -> new double[] {z[0], 0})),
            "BAD_COORDINATES",
            "flatten",
            "every free part"));
  }

  private static <U> Coordinates<U> map(
      Function<U, double[]> flatten, Function<double[], U> restore) {
    return new Coordinates<>() {
      @Override
      public double[] flatten(U state) {
        return flatten.apply(state);
      }

      @Override
      public U restore(double[] point) {
        return restore.apply(point);
      }
    };
  }

  private static Mistake of(
      String name, DaSampler<?, ?> sampler, String code, String method, String hint) {
    return new Mistake(name, () -> sampler, code, method, hint);
  }

  private static Mistake unnormalised(String name, DaSampler<?, ?> sampler, String method) {
    return of(name, sampler, "NOT_NORMALISED", method, "normalising constant");
  }

  private static Mistake stray(String name, Supplier<DaSampler<?, ?>> sampler, String method) {
    return new Mistake(name, sampler, "NOT_REPEATABLE", method, "no generator of its own");
  }

  private static Mistake changed(String name, DaSampler<?, ?> sampler, String method) {
    return of(name, sampler, "ARGUMENT_CHANGED", method, "Copy the argument");
  }

  private static Normal normal(double mean, double deviation) {
    return Normal.ofMeanAndStandardDeviation(mean, deviation);
  }

  private static double[] rescaled(double[] v, double factor) {
    return Arrays.stream(v).map(x -> factor * x).toArray();
  }

  private static <T> Distribution<T> mixed(Sampleable<T> draws, Distribution<T> density) {
    return distribution(draws, density::logDensity);
  }

  private static <T> Distribution<T> shifted(Sampleable<T> right, double by) {
    return distribution(right, x -> ((Distribution<T>) right).logDensity(x) + by);
  }
}
