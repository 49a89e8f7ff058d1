package org.spectralgap.maven.internal.gate;

import java.io.IOException;
import java.util.Optional;
import org.spectralgap.internal.fork.Reply;
import org.spectralgap.maven.internal.baseline.Baseline;
import org.spectralgap.maven.internal.config.Configuration;
import org.spectralgap.maven.internal.gate.Console.Level;
import org.spectralgap.maven.internal.jvm.JavaCommand;
import org.spectralgap.maven.internal.jvm.SamplerJvm;
import org.spectralgap.maven.internal.result.Invocation;
import org.spectralgap.maven.internal.result.Report;

/**
 * One execution of a goal, from discovery to the report. It knows nothing of Maven.
 *
 * @param baseline what the samplers are held against, if anything
 */
public record Gate(
    Configuration configuration,
    Enforcement enforcement,
    Optional<Baseline> baseline,
    JavaCommand java,
    Invocation invocation,
    Console console) {

  /** Runs every sampler, whatever becomes of the others, and logs each result. */
  public Report run() throws IOException, InterruptedException, NoSamplersException {
    if (!java.hasRuntime()) {
      throw NoSamplersException.noRuntime(invocation.pluginVersion());
    }
    try (SamplerJvm jvm = new SamplerJvm(java, configuration.defaults().job().timeout())) {
      Reply.Discovered found = jvm.start();
      if (found.providers().isEmpty()) {
        throw NoSamplersException.noneRegistered();
      }
      Roster roster = Roster.call(found.providers(), configuration, jvm);
      if (roster.candidates().isEmpty()) {
        throw NoSamplersException.allLeftOut(roster.leftOut());
      }
      Plan plan = Plan.of(roster, configuration, baseline);
      if (!roster.leftOut().isEmpty()) {
        console.print(
            Level.INFO,
            "",
            "Left out by includes or excludes: " + String.join(", ", roster.leftOut()));
      }
      plan.findings().forEach(finding -> console.print(Level.WARNING, "", finding.toString()));

      Trials trials = new Trials(jvm, roster, baseline, console);
      ResultLog log = new ResultLog(console, enforcement);
      for (Candidate candidate : plan.order()) {
        log.show(trials.run(candidate, plan.isRival(candidate)));
      }
      return new Report(
          configuration.task(),
          invocation,
          found.runtimeVersion(),
          found.javaVersion(),
          enforcement.failIfInconclusive(),
          trials.results(),
          plan.findings(),
          roster.leftOut());
    }
  }
}
