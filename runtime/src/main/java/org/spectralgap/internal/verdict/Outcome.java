package org.spectralgap.internal.verdict;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.spectralgap.Finding;
import org.spectralgap.Method;
import org.spectralgap.Verdict;
import org.spectralgap.internal.bounds.TableRow;

/** Everything that a run reports; {@code GapResult} documents the fields. */
public record Outcome(
    String name,
    Verdict verdict,
    double lower,
    double upper,
    double confidence,
    OptionalDouble maxLambda,
    long steps,
    Method method,
    List<Finding> findings,
    List<TableRow> table,
    @Nullable Throwable cause) {

  /** The verdict and the interval, then a line for each finding. */
  public String explanation() {
    StringBuilder text = new StringBuilder(name + ": " + verdict + ".");
    if (verdict != Verdict.INVALID && verdict != Verdict.ERROR) {
      text.append(" lambda1 is in ").append(Rounding.interval(lower, upper, maxLambda));
      text.append(" at ").append(Rounding.percent(confidence)).append(" confidence");
      maxLambda.ifPresent(limit -> text.append("; maxLambda is ").append(Rounding.plain(limit)));
      text.append(String.format(Locale.ROOT, ". Used %,d steps.", steps));
    }
    if (verdict == Verdict.TOO_SLOW) {
      text.append("\n  ").append(Advice.TOO_SLOW);
    }
    findings.forEach(finding -> text.append("\n  ").append(finding));
    return text.toString();
  }
}
