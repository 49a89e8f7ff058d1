package org.spectralgap.maven.internal.report;

import static org.spectralgap.maven.internal.report.Escape.markup;

import java.util.Locale;
import org.spectralgap.Verdict;
import org.spectralgap.maven.internal.result.Report;
import org.spectralgap.maven.internal.result.SamplerResult;
import org.spectralgap.maven.internal.result.Wording;

/** The report for CI servers, in Surefire's format: one test case for each sampler. */
final class JUnitReport {
  private JUnitReport() {}

  static String of(Report report) {
    String suite = markup("spectral-gap." + report.invocation().artifactId());
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append(
        String.format(
            Locale.ROOT,
            "<testsuite name=\"%s\" tests=\"%d\" failures=\"%d\" errors=\"%d\" skipped=\"%d\""
                + " time=\"%.3f\">\n",
            suite,
            report.samplers().size(),
            count(report, "failure"),
            count(report, "error"),
            count(report, "skipped"),
            report.samplers().stream().mapToDouble(SamplerResult::seconds).sum()));
    for (SamplerResult sampler : report.samplers()) {
      xml.append(
          String.format(
              Locale.ROOT,
              "  <testcase classname=\"%s\" name=\"%s\" time=\"%.3f\">\n%s  </testcase>\n",
              suite,
              markup(sampler.name()),
              sampler.seconds(),
              body(report, sampler)));
    }
    return xml.append("</testsuite>\n").toString();
  }

  private static String body(Report report, SamplerResult sampler) {
    String explanation = String.join("\n", Wording.explanation(sampler)) + "\n";
    String element = elementFor(report, sampler);
    if (element.isEmpty()) {
      return output(explanation + sampler.output());
    }
    String type = element.equals("skipped") ? "" : " type=\"" + sampler.verdict() + "\"";
    return "    <%s message=\"%s\"%s>%s</%s>\n"
            .formatted(
                element,
                markup(Wording.headline(sampler)),
                type,
                markup(explanation + sampler.measurement().trace()),
                element)
        + output(sampler.output());
  }

  private static String output(String text) {
    return text.isEmpty() ? "" : "    <system-out>" + markup(text) + "</system-out>\n";
  }

  /** The child that marks a test case as other than passed, or empty. */
  private static String elementFor(Report report, SamplerResult sampler) {
    if (sampler.verdict() == Verdict.ERROR) {
      return "error";
    }
    if (sampler.fails(report.failIfInconclusive())) {
      return "failure";
    }
    return sampler.verdict() == Verdict.INCONCLUSIVE ? "skipped" : "";
  }

  private static long count(Report report, String element) {
    return report.samplers().stream().filter(s -> elementFor(report, s).equals(element)).count();
  }
}
