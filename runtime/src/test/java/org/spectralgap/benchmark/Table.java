package org.spectralgap.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.spectralgap.testing.Markdown;

/** One benchmark's figures as a Markdown table, and the targets that they miss. */
final class Table {
  private static final Path MANUAL = Markdown.page("performance.md");

  private final String name;
  private final Markdown text;
  private final List<String> misses = new ArrayList<>();

  Table(String name, String... headings) {
    this.name = name;
    text = new Markdown(headings);
  }

  void row(String... cells) {
    text.add((Object[]) cells);
  }

  /** A cell that states a target and whether it was met. */
  String target(String target, boolean met) {
    if (!met) {
      misses.add(target);
    }
    return target + (met ? ": met" : ": **missed**");
  }

  static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  /** Writes the table to target/benchmark and into the manual, then fails if it has a miss. */
  void publish() throws IOException {
    String table = text + "\nMeasured on " + machine() + ".\n";
    System.out.println(table);
    Path directory = Files.createDirectories(Path.of("target", "benchmark"));
    Files.writeString(directory.resolve(name + ".md"), table);

    Markdown.replace(MANUAL, MANUAL, name, table);
    assertThat(misses).as("missed targets in%n%s", table).isEmpty();
  }

  private static String machine() throws IOException {
    String processor = System.getProperty("os.arch");
    Path info = Path.of("/proc/cpuinfo");
    if (Files.isReadable(info)) {
      try (Stream<String> lines = Files.lines(info)) {
        processor =
            lines
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(processor);
      }
    }
    return String.format(
        Locale.ROOT,
        "%d logical cores of %s, %s, Java %s",
        Runtime.getRuntime().availableProcessors(),
        processor,
        System.getProperty("os.name"),
        System.getProperty("java.version"));
  }
}
