package org.spectralgap.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.spectralgap.GapResult;
import org.spectralgap.Method;
import org.spectralgap.PowerSum;
import org.spectralgap.SpectralGap;
import org.spectralgap.spi.DaSampler;
import org.spectralgap.testing.Markdown;

/**
 * The paper's estimator and AUTO on one chain, with the same number of steps.
 *
 * @param sums the paper's table, up to its k
 * @param guarded the paper's estimator under our guards, if the study asks for it
 */
record Comparison(
    String label, long steps, List<PowerSum> sums, GapResult auto, Optional<GapResult> guarded) {

  /**
   * Runs both.
   *
   * @param plain the sampler with no proposal, for AUTO
   * @param paper the same sampler with the paper's proposal
   */
  static Comparison run(
      String label, DaSampler<?, ?> plain, DaSampler<?, ?> paper, int k, long replicates) {
    long steps = k * replicates;
    List<PowerSum> sums = papersMethod(paper).powerSums(k, replicates);
    return new Comparison(label, steps, sums, auto(label, plain, steps), Optional.empty());
  }

  /** Spends a budget on a sampler with every other setting at its default, and logs the result. */
  static GapResult auto(String label, DaSampler<?, ?> sampler, long steps) {
    return estimate(label, SpectralGap.of(() -> sampler).maxSteps(steps));
  }

  Comparison withGuarded(DaSampler<?, ?> paper) {
    GapResult result = estimate(label + ", guarded", papersMethod(paper).maxSteps(steps));
    return new Comparison(label, steps, sums, auto, Optional.of(result));
  }

  /** The same with the paper's k one less, if that gives it a narrower interval. */
  Comparison withBetterOfLastTwo() {
    Comparison shorter =
        new Comparison(label, steps, sums.subList(0, sums.size() - 1), auto, guarded);
    return shorter.paper().width() < paper().width() ? shorter : this;
  }

  Interval paper() {
    return Interval.of(sums.get(sums.size() - 1));
  }

  Interval ours() {
    return Interval.of(auto);
  }

  Interval paperGuarded() {
    return Interval.of(guarded.orElseThrow());
  }

  @Override
  public String toString() {
    return label + ": AUTO " + ours() + ", the paper's estimator " + paper();
  }

  /** Writes a study's figure and table. */
  static void publish(Page page, String part, String title, String axis, List<Comparison> cases) {
    List<Figure.Series> series = new ArrayList<>();
    series.add(series("AUTO", cases, Comparison::ours));
    series.add(series("The paper's estimator", cases, Comparison::paper));
    List<String> headings =
        new ArrayList<>(
            List.of(
                axis,
                "Steps",
                "The paper's k",
                "The paper's estimator",
                "`AUTO`",
                "Its width",
                "Its method"));
    if (cases.get(0).guarded.isPresent()) {
      series.add(series("The paper's, with our guards", cases, Comparison::paperGuarded));
      headings.add(4, "With our guards");
    }
    Markdown table = new Markdown(headings.toArray(String[]::new));
    for (Comparison each : cases) {
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  each.label,
                  each.steps,
                  each.sums.size(),
                  each.paper(),
                  each.ours(),
                  each.ours().widthText(),
                  each.auto.method()));
      each.guarded.ifPresent(result -> cells.add(4, Interval.of(result)));
      table.add(cells.toArray());
    }
    List<String> labels = cases.stream().map(Comparison::label).toList();
    page.write(part, new Figure(title, axis, labels, series), table.toString());
  }

  private static Figure.Series series(
      String name, List<Comparison> cases, Function<Comparison, Interval> interval) {
    return new Figure.Series(name, cases.stream().map(interval).toList());
  }

  /** Algorithm 1 goes with a proposal for the latent, and Algorithm 2 with one for the state. */
  private static SpectralGap papersMethod(DaSampler<?, ?> paper) {
    return SpectralGap.of(() -> paper)
        .method(paper.latentProposal().isPresent() ? Method.LATENT : Method.STATE);
  }

  private static GapResult estimate(String label, SpectralGap gap) {
    GapResult result = gap.estimate();
    System.out.println(label + ": " + result);
    return result;
  }
}
