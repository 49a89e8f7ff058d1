package org.spectralgap.distribution;

import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The gamma distribution of rate 1, on the log scale, where a small shape does not underflow.
 *
 * <p>Library samplers reject, so their draws jump with the shape, and inverting the incomplete
 * gamma function takes many times as long. Here Gamma(a) = Gamma(a + 1) · exp(−E/a), for an
 * exponential E, raises the shape until one polynomial gives the quantile. Nothing branches.
 */
final class StandardGamma {
  /** How far the shape is raised: more costs exponentials, and less a longer polynomial. */
  static final int BOOST = 12;

  /**
   * Row j, column n holds the coefficient of ηⁿ/aʲ in log(x/a), where x is the quantile of Gamma(a)
   * at the normal score η√a.
   */
  private static final double[][] QUANTILE = {
    {
      0.0,
      1.0,
      -0.16666666666666666,
      0.027777777777777776,
      -0.003703703703703704,
      0.0002314814814814815,
      5.878894767783657e-05,
      -2.553644914756026e-05,
      4.899078973153047e-06,
      -2.428276122977769e-07,
      -1.85406221071516e-07,
      7.542464855411896e-08,
      -1.47216272806884e-08,
      5.159887341078076e-10,
      7.32986413160022e-10,
      -2.921357345635569e-10,
      5.717312238897994e-11,
      -1.5008349408791911e-12,
      -3.239317851416903e-12,
      1.2822077905614429e-12,
      -2.513834640057088e-13,
      5.2401866818838735e-15,
      1.5326196647277207e-14,
      -6.053864010513748e-15
    },
    {
      -0.3333333333333333,
      0.1388888888888889,
      -0.03641975308641975,
      0.005967078189300412,
      -0.00011022927689594356,
      -0.00030519220719838006,
      0.00011246107953926884,
      -1.970178217606201e-05,
      -6.157343167707441e-07,
      1.626245547850815e-06,
      -5.636377169825178e-07,
      9.35773383729994e-08,
      6.1299474256751865e-09,
      -9.313998330955659e-09,
      3.113240849131832e-09,
      -4.966674218347153e-10,
      -4.38140231151028e-11,
      5.468211968651756e-11,
      -1.7877355184622537e-11,
      2.7722639585393663e-12,
      2.8928904314831004e-13,
      -3.2544982972528525e-13,
      1.048131122918527e-13
    },
    {
      -0.03580246913580247,
      0.015406378600823046,
      -0.00200127376053302,
      -0.0010184844971367604,
      0.0007011398523744203,
      -0.0002084430522895029,
      2.1443720451112618e-05,
      1.0942958207590918e-05,
      -6.728450505546646e-06,
      1.8432966302945382e-06,
      -1.6106883880826398e-07,
      -9.984764365946916e-08,
      5.644955738442366e-08,
      -1.4714416212432236e-08,
      1.1393572647742057e-09,
      8.207329527665137e-10,
      -4.4051795074679583e-10,
      1.1114514157644752e-10,
      -7.827580901028465e-12,
      -6.349906474495288e-12,
      3.2897287222840304e-12
    },
    {
      0.001450127376053302,
      -0.0028481544080823915,
      0.002058874227941443,
      -0.0008043372876763365,
      0.00013098952802472337,
      4.723400900138973e-05,
      -4.247862523362028e-05,
      1.5414351908280794e-05,
      -2.4312026068442204e-06,
      -6.201729871256083e-07,
      5.655528392591826e-07,
      -1.9564990742935834e-07,
      2.9781378393896292e-08,
      6.8447856302958826e-09,
      -6.1383997959646426e-09,
      2.057850143618963e-09,
      -3.046003140062833e-10,
      -6.747801867944496e-11,
      5.923370529901796e-11
    },
    {
      0.001969720062998527,
      -0.0011359181323833958,
      0.00010895790231437321,
      0.00024786434858945085,
      -0.00019562487525266772,
      7.690477223243095e-05,
      -1.2766942145609436e-05,
      -4.626559045566722e-06,
      4.3589071526631036e-06,
      -1.673167167630606e-06,
      2.9430246472432596e-07,
      6.157722366757942e-08,
      -6.642806608298257e-08,
      2.5229295354077734e-08,
      -4.518112189025425e-09,
      -6.92737981389982e-10,
      8.280274467531218e-10
    },
    {
      -0.0005837213109817219,
      0.0008992533829293987,
      -0.0006467213556607442,
      0.0002538393572734331,
      -2.369591960872752e-05,
      -3.8903520566052074e-05,
      2.941232811496829e-05,
      -1.1037182557690357e-05,
      1.6395896997201075e-06,
      7.728287011263121e-07,
      -6.659324223090257e-07,
      2.499751726820076e-07,
      -4.185952737953644e-08,
      -1.0997124224631623e-08,
      1.0928359601490468e-08
    },
    {
      -0.0007053223471172837,
      0.0003749871275077231,
      7.929751484135081e-05,
      -0.00022466741875430416,
      0.0001553672849142507,
      -5.665732087186636e-05,
      4.387941333587803e-06,
      8.402877153501978e-06,
      -5.9905710034797305e-06,
      2.135511778069217e-06,
      -2.682236140584012e-07,
      -1.7749774990765002e-07,
      1.3764972811070454e-07
    },
    {
      0.00042800778012915273,
      -0.0007052110796454133,
      0.0005324446017426185,
      -0.00019895780307275674,
      -1.2489298231264784e-05,
      6.541488607363784e-05,
      -4.365614686276082e-05,
      1.510823264790222e-05,
      -9.462633220783669e-07,
      -2.2560771796748093e-06,
      1.5329517365637712e-06
    },
    {
      0.0006114103047581822,
      -0.00030525588846615356,
      -0.00017725892988706371,
      0.0003400507651723763,
      -0.00023390347903043125,
      8.131117810084846e-05,
      2.8856661164080993e-06,
      -2.1902030691849806e-05,
      1.4195916827116954e-05
    },
    {
      -0.0005644723646809194,
      0.0010038095691955926,
      -0.0008040067336383805,
      0.0002928034302415519,
      6.715868790497639e-05,
      -0.00015816934528133867,
      0.00010382014190809976
    },
    {
      -0.0009632773621246636,
      0.0004597730868575642,
      0.000445222843827268,
      -0.0007891835040779946,
      0.0005577199091959311
    },
    {0.0011955657458132742, -0.0022775883986515264, 0.0019292061763127076},
    {0.0023956759462338494}
  };

  /** From here three terms of Stirling's series are exact, and log Γ would cancel. */
  private static final double STIRLING_SHAPE = 100;

  private StandardGamma() {}

  /** The logarithm of a draw. */
  static double sampleLog(double shape, RandomGenerator random) {
    return Math.log(shape + BOOST) + sampleLogRatio(shape, random);
  }

  static double sample(double shape, RandomGenerator random) {
    return (shape + BOOST) * Math.exp(sampleLogRatio(shape, random));
  }

  private static double sampleLogRatio(double shape, RandomGenerator random) {
    double logRatio = logQuantileRatio(shape + BOOST, random.nextGaussian());
    for (int i = 0; i < BOOST; i++) {
      logRatio -= random.nextExponential() / (shape + i);
    }
    return logRatio;
  }

  /** log(x / shape) for the quantile x at a normal score. The shape is at least BOOST. */
  static double logQuantileRatio(double shape, double score) {
    double reciprocal = 1 / shape;
    double eta = score * Math.sqrt(reciprocal);
    double sum = 0;
    for (int j = QUANTILE.length - 1; j >= 0; j--) {
      double[] row = QUANTILE[j];
      double term = 0;
      for (int n = row.length - 1; n >= 0; n--) {
        term = term * eta + row[n];
      }
      sum = sum * reciprocal + term;
    }
    return sum;
  }

  /** The log density of log X, at X = exp(logX). */
  static double logDensityOfLog(double shape, double logX) {
    if (logX == Double.POSITIVE_INFINITY) {
      return Double.NEGATIVE_INFINITY;
    }
    if (shape < STIRLING_SHAPE) {
      return shape * logX - Math.exp(logX) - LogGamma.value(shape);
    }
    double logShape = Math.log(shape);
    double logRatio = logX - logShape;
    double square = shape * shape;
    double correction = (1 / 12.0 - (1 / 360.0 - 1 / (1260 * square)) / square) / shape;
    return shape * (logRatio - Math.expm1(logRatio))
        + logShape / 2
        - Normal.LOG_ROOT_TWO_PI
        - correction;
  }

  /** The nearest positive finite number, so that underflow and overflow stay on the support. */
  static double representable(double draw) {
    return Math.min(Math.max(draw, Double.MIN_NORMAL), Double.MAX_VALUE);
  }
}
