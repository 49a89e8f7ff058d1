package org.spectralgap.internal.run;

import java.time.Duration;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.spectralgap.Finding;
import org.spectralgap.internal.finding.Code;
import org.spectralgap.internal.finding.Text;
import org.spectralgap.internal.verdict.Rounding;

/** A run cannot go on: the sampler failed, the time ran out, or the caller was interrupted. */
final class Halt extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Finding finding;

  private Halt(Finding finding, @Nullable Throwable fault) {
    super(finding.toString(), fault);
    this.finding = finding;
  }

  static Halt threw(Throwable fault) {
    return new Halt(
        Code.SAMPLER_THREW.finding("The sampler threw " + fault + ".", remedyFor(fault)), fault);
  }

  private static String remedyFor(Throwable fault) {
    if (fault instanceof OutOfMemoryError) {
      return "Look for memory that grows with every draw, or give the JVM more (-Xmx).";
    }
    if (fault instanceof StackOverflowError) {
      return "Look for recursion that does not end, or give threads a larger stack (-Xss).";
    }
    return "Its stack trace shows where. The same seed repeats the fault."
        + (fault instanceof IllegalArgumentException
            ? " If a parameter is out of range, check that initialState stays inside the support."
            : "");
  }

  static Halt hung(Duration timeout, StackTraceElement[] where) {
    Throwable trace = new TimeoutException("The sampler was here at the time-out");
    trace.setStackTrace(where);
    return new Halt(
        Code.SAMPLER_HUNG.finding(
            "A call to the sampler had still not returned well after the time-out of "
                + seconds(timeout)
                + ".",
            "Its stack trace shows where. Look for a rejection loop that never accepts, as happens"
                + " far in a tail or at NaN."),
        trace);
  }

  static Halt timedOut(Duration timeout, long steps) {
    return new Halt(
        Code.TIMED_OUT.finding(
            "The time-out of "
                + seconds(timeout)
                + " ended the run after "
                + Text.count(steps)
                + " steps; the interval is what those gave.",
            "Raise timeout, give it more threads, or test the sampler on less data. A run that"
                + " times out does not repeat exactly."),
        null);
  }

  static Halt interrupted() {
    return new Halt(
        Code.INTERRUPTED.finding(
            "The calling thread was interrupted; the interval is what the run had by then.",
            "Run it again without the interrupt."),
        null);
  }

  Finding finding() {
    return finding;
  }

  private static String seconds(Duration duration) {
    return Rounding.plain(duration.toMillis() / 1000.0) + " s";
  }
}
