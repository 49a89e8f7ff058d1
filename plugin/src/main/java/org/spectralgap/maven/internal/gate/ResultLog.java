package org.spectralgap.maven.internal.gate;

import java.util.List;
import org.spectralgap.Finding;
import org.spectralgap.Verdict;
import org.spectralgap.maven.internal.gate.Console.Level;
import org.spectralgap.maven.internal.result.SamplerResult;
import org.spectralgap.maven.internal.result.Weight;
import org.spectralgap.maven.internal.result.Wording;

/** Logs a sampler's result as soon as it is known. */
record ResultLog(Console console, Enforcement enforcement) {
  /** Enough of each cause to reach the user's code; the reports have the rest. */
  private static final int FRAMES_SHOWN = 15;

  private static final int OUTPUT_LINES_SHOWN = 10;
  private static final int LONGEST_OUTPUT_LINE = 200;

  void show(SamplerResult sampler) {
    Level level = levelOf(sampler);
    console.print(level, "", Wording.headline(sampler));
    Wording.details(sampler).forEach(line -> console.print(level, "  ", line));
    showFindings(sampler, level, /* notes= */ false);
    Wording.advice(sampler).ifPresent(line -> console.print(level, "  ", line));
    showFindings(sampler, level, /* notes= */ true);
    showTrace(level, sampler.measurement().trace());
    if (!sampler.output().isBlank()) {
      showOutput(level, sampler);
    }
  }

  private void showFindings(SamplerResult sampler, Level level, boolean notes) {
    for (Finding finding : sampler.measurement().findings()) {
      if ((Weight.of(finding) == Weight.NOTE) == notes) {
        console.print(levelOf(finding, level), "  ", finding.toString());
      }
    }
  }

  private Level levelOf(SamplerResult sampler) {
    if (sampler.fails(enforcement.failIfInconclusive()) && enforcement.haltOnFailure()) {
      return Level.ERROR;
    }
    return sampler.fails(true) ? Level.WARNING : Level.INFO;
  }

  private static Level levelOf(Finding finding, Level ofVerdict) {
    return switch (Weight.of(finding)) {
      case NOTE -> Level.INFO;
      case AS_VERDICT -> ofVerdict;
      case WARNING -> ofVerdict == Level.INFO ? Level.WARNING : ofVerdict;
    };
  }

  /** Shows each cause down to the frame where the library called the sampler. */
  private void showTrace(Level level, String trace) {
    int room = 0;
    boolean inUsersCode = false;
    for (String line : trace.lines().toList()) {
      boolean frame = line.startsWith("\t");
      boolean ours = frame && line.contains("org.spectralgap.internal.");
      room = frame ? room - 1 : FRAMES_SHOWN;
      if (ours && inUsersCode) {
        room = -1;
      }
      inUsersCode = frame && !ours && !line.contains("java.base");
      if (room >= 0) {
        console.print(level, "  ", line);
      }
    }
  }

  /** A JVM that ends with no stack trace leaves its last lines as the only evidence. */
  private void showOutput(Level level, SamplerResult sampler) {
    if (sampler.verdict() != Verdict.ERROR || !sampler.measurement().trace().isEmpty()) {
      console.print(level, "  ", "What it printed is in the report.");
      return;
    }
    console.print(level, "  ", "The last that it printed:");
    List<String> lines = sampler.output().lines().toList();
    for (String line :
        lines.subList(Math.max(0, lines.size() - OUTPUT_LINES_SHOWN), lines.size())) {
      console.print(level, "    ", line.substring(0, Math.min(line.length(), LONGEST_OUTPUT_LINE)));
    }
  }
}
