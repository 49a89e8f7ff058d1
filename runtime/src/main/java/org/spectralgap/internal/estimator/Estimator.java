package org.spectralgap.internal.estimator;

import java.util.List;
import org.spectralgap.Method;
import org.spectralgap.internal.chain.Chain;
import org.spectralgap.internal.proposal.Coverage;

/** An unbiased estimator of t_k = s_k − 1. */
public interface Estimator<U, V> {
  /**
   * One replicate's value at one k.
   *
   * @param excess the term, whose mean is t_k
   * @param weight the importance weight behind it: its mean is s_k for the paper's estimators, and
   *     1 for the others
   * @param parted the weight that a guided run lost by parting from its partner. The weight that it
   *     gained elsewhere is about as large, and may be too rare to have been seen.
   */
  record Term(double excess, double weight, double parted) {
    /** A term with no guide. */
    public Term(double excess, double weight) {
      this(excess, weight, 0);
    }
  }

  /** A replicate under way. It holds only values, so any thread may extend it. */
  interface Replicate<U, V> {
    /** The term at {@code k}, which must exceed that of every earlier call. */
    Term extendTo(Chain<U, V> chain, int k);
  }

  Method method();

  /** Starts the replicate whose random numbers {@code key} names. */
  Replicate<U, V> start(Chain<U, V> chain, long key);

  /** The steps that a replicate usually takes to give terms at these increasing powers. */
  double usualCost(List<Integer> powers);

  /** The most that it can take. */
  long mostCost(List<Integer> powers);

  /** A bound needs more replicates than this, however calm their terms look. */
  default int fewestReplicates() {
    return 0;
  }

  /** A t_k under this cannot be told from rounding error. */
  double resolution();

  /** How well the proposal covers the target. */
  Coverage coverage();
}
