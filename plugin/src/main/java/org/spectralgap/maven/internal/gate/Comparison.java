package org.spectralgap.maven.internal.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spectralgap.Finding;
import org.spectralgap.Verdict;
import org.spectralgap.internal.fork.Job.Question;
import org.spectralgap.internal.fork.Measurement;
import org.spectralgap.internal.verdict.Rounding;
import org.spectralgap.maven.internal.result.EarlierInterval;
import org.spectralgap.maven.internal.result.Notice;

/** A second demand on a sampler, beside maxLambda. */
sealed interface Comparison {
  /** What the run must settle before it stops at a PASS. */
  Optional<Question> question();

  /** What is wrong with an interval, if anything. */
  Optional<Objection> objectionTo(Measurement found);

  /**
   * A finding and its weight.
   *
   * @param best the best verdict that the sampler can still get; PASS for a mere warning
   */
  record Objection(Verdict best, Finding finding) {
    static Optional<Objection> of(Verdict best, Notice notice, String evidence) {
      return Optional.of(new Objection(best, notice.because(evidence)));
    }
  }

  /** The measurement with the worst of the verdicts, and with the objections as first findings. */
  static Measurement judge(Measurement found, List<Comparison> comparisons) {
    if (!found.hasInterval()) {
      return found;
    }
    Verdict verdict = found.verdict();
    List<Finding> findings = new ArrayList<>();
    for (Comparison comparison : comparisons) {
      Optional<Objection> objection = comparison.objectionTo(found);
      if (objection.isPresent()) {
        findings.add(objection.get().finding());
        Verdict best = objection.get().best();
        verdict = verdict == Verdict.PASS || best == Verdict.TOO_SLOW ? best : verdict;
      }
    }
    findings.addAll(found.findings());
    return new Measurement(
        verdict,
        found.lower(),
        found.upper(),
        found.steps(),
        found.method(),
        List.copyOf(findings),
        found.table(),
        found.trace());
  }

  private static String interval(double lower, double upper, double against) {
    return Rounding.interval(lower, upper, OptionalDouble.of(against));
  }

  /** Fails only on proof of a slowdown, since the baseline's interval is itself uncertain. */
  record WithBaseline(EarlierInterval earlier) implements Comparison {
    @Override
    public Optional<Question> question() {
      return Optional.of(new Question(earlier.limit(), earlier.limit()));
    }

    @Override
    public Optional<Objection> objectionTo(Measurement found) {
      double limit = earlier.limit();
      String change =
          "lambda1 was in %s and is now in %s."
              .formatted(
                  interval(earlier.lower(), earlier.upper(), limit),
                  interval(found.lower(), found.upper(), limit));
      if (earlier.upper() == 1) {
        return Objection.of(
            Verdict.PASS,
            Notice.BASELINE_UNBOUNDED,
            change + " With no upper bound in the baseline, no slowdown can be proved.");
      }
      String rule =
          " Over %s, more than %s of the gap is lost."
              .formatted(Rounding.plain(limit), Rounding.percent(earlier.tolerance()));
      if (found.lower() > limit) {
        return Objection.of(Verdict.TOO_SLOW, Notice.SLOWER_THAN_BASELINE, change + rule);
      }
      return found.upper() <= limit
          ? Optional.empty()
          : Objection.of(
              Verdict.PASS,
              Notice.BASELINE_UNDECIDED,
              change + rule + " The run ended without telling which side it is on.");
    }
  }

  /** Passes only on proof: the sampler's interval lies wholly under its rival's. */
  record WithRival(String name, Measurement rival) implements Comparison {
    @Override
    public Optional<Question> question() {
      return rival.hasInterval()
          ? Optional.of(new Question(Math.nextDown(rival.lower()), rival.upper()))
          : Optional.empty();
    }

    @Override
    public Optional<Objection> objectionTo(Measurement found) {
      if (!rival.hasInterval()) {
        return Objection.of(
            Verdict.INCONCLUSIVE,
            Notice.RIVAL_NOT_RUN,
            "It must beat "
                + name
                + ", which has no interval: its verdict is "
                + rival.verdict()
                + ".");
      }
      if (found.upper() < rival.lower()) {
        return Optional.empty();
      }
      String both =
          "It must beat %s, whose lambda1 is in %s, but its own is in %s."
              .formatted(
                  name,
                  interval(rival.lower(), rival.upper(), found.lower()),
                  interval(found.lower(), found.upper(), rival.upper()));
      return found.lower() > rival.upper()
          ? Objection.of(Verdict.TOO_SLOW, Notice.SLOWER_THAN_RIVAL, both)
          : Objection.of(Verdict.INCONCLUSIVE, Notice.RIVAL_UNDECIDED, both + " The two overlap.");
    }
  }

  /** A comparison whose other side is missing, which is only a warning. */
  record Missing(Finding finding) implements Comparison {
    @Override
    public Optional<Question> question() {
      return Optional.empty();
    }

    @Override
    public Optional<Objection> objectionTo(Measurement found) {
      return Optional.of(new Objection(Verdict.PASS, finding));
    }
  }
}
