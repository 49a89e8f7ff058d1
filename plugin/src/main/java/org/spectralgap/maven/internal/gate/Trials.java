package org.spectralgap.maven.internal.gate;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spectralgap.Method;
import org.spectralgap.Verdict;
import org.spectralgap.internal.fork.Job;
import org.spectralgap.internal.fork.Job.Question;
import org.spectralgap.internal.fork.Measurement;
import org.spectralgap.internal.fork.Reply;
import org.spectralgap.maven.internal.baseline.Baseline;
import org.spectralgap.maven.internal.jvm.SamplerJvm;
import org.spectralgap.maven.internal.result.EarlierInterval;
import org.spectralgap.maven.internal.result.Notice;
import org.spectralgap.maven.internal.result.SamplerResult;

/** Runs samplers one at a time, and holds each against the baseline and the rivals before it. */
final class Trials {
  private final SamplerJvm jvm;
  private final Roster roster;
  private final Optional<Baseline> baseline;
  private final Console console;
  private final Map<String, SamplerResult> done = new HashMap<>();

  Trials(SamplerJvm jvm, Roster roster, Optional<Baseline> baseline, Console console) {
    this.jvm = jvm;
    this.roster = roster;
    this.baseline = baseline;
    this.console = console;
  }

  /** A rival does not stop at its PASS, since those that follow need its interval narrow. */
  SamplerResult run(Candidate candidate, boolean isRival) throws IOException, InterruptedException {
    Optional<EarlierInterval> earlier = earlierInterval(candidate);
    List<Comparison> comparisons = comparisons(candidate, earlier);
    Job job = candidate.settings().job();
    List<Question> questions = new ArrayList<>();
    comparisons.forEach(comparison -> comparison.question().ifPresent(questions::add));
    if (isRival && job.targetWidth().isEmpty()) {
      questions.add(Question.OPEN);
    }

    long start = System.nanoTime();
    ProgressLog progress = new ProgressLog(candidate.name(), job, console);
    Reply reply =
        candidate.failure().isPresent()
            ? candidate.failure().get()
            : jvm.run(
                candidate.className(),
                job.asking(questions),
                now -> progress.update(since(start), now));

    SamplerResult result =
        new SamplerResult(
            candidate.name(),
            candidate.className(),
            job,
            Comparison.judge(measurementOf(reply), comparisons),
            earlier,
            candidate.settings().beats().stream()
                .map(name -> roster.find(name).map(Candidate::name).orElse(name))
                .toList(),
            candidate.output() + jvm.takeOutput(),
            candidate.loadTime().plus(since(start)));
    done.put(candidate.name(), result);
    return result;
  }

  /** The results so far, in order of registration. */
  List<SamplerResult> results() {
    return roster.candidates().stream()
        .map(Candidate::name)
        .filter(done::containsKey)
        .map(done::get)
        .toList();
  }

  private Optional<EarlierInterval> earlierInterval(Candidate candidate) {
    double tolerance = candidate.settings().baselineTolerance();
    return baseline
        .map(file -> file.samplers().get(candidate.name()))
        .map(old -> new EarlierInterval(old.lower(), old.upper(), tolerance, old.limit(tolerance)));
  }

  private List<Comparison> comparisons(Candidate candidate, Optional<EarlierInterval> earlier) {
    List<Comparison> comparisons = new ArrayList<>();
    if (earlier.isPresent()) {
      comparisons.add(new Comparison.WithBaseline(earlier.get()));
    } else if (baseline.isPresent()) {
      String evidence = candidate.name() + " is new: the baseline has no interval for it.";
      comparisons.add(new Comparison.Missing(Notice.NOT_IN_BASELINE.because(evidence)));
    }
    for (String name : candidate.settings().beats()) {
      Optional<SamplerResult> rival = roster.find(name).map(Candidate::name).map(done::get);
      comparisons.add(
          rival.isPresent()
              ? new Comparison.WithRival(rival.get().name(), rival.get().measurement())
              : new Comparison.Missing(
                  Notice.RIVAL_NOT_RUN.because("It must beat " + name + ", which was left out.")));
    }
    return comparisons;
  }

  private static Measurement measurementOf(Reply reply) {
    if (!(reply instanceof Reply.Failed failed)) {
      return ((Reply.Finished) reply).measurement();
    }
    Notice notice =
        switch (failed.fault()) {
          case NOT_LOADED -> Notice.PROVIDER_NOT_LOADED;
          case EXITED -> Notice.JVM_ENDED;
          case HUNG -> Notice.JVM_UNRESPONSIVE;
          case CRASHED -> Notice.RUN_CRASHED;
        };
    return new Measurement(
        Verdict.ERROR,
        0,
        1,
        0,
        Method.AUTO,
        List.of(notice.because(failed.detail())),
        List.of(),
        failed.trace());
  }

  private static Duration since(long start) {
    return Duration.ofNanos(System.nanoTime() - start);
  }
}
