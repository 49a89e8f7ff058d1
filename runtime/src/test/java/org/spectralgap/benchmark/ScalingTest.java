package org.spectralgap.benchmark;

import static org.spectralgap.benchmark.Table.fixed;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.spectralgap.Method;

@Tag("benchmark")
class ScalingTest {
  private static final int STEPS = 200_000;

  @Test
  void timeFollowsTheWorkAndMemoryDoesNot() throws IOException {
    Problem lupus = Problem.named("lupus");
    double[] seconds =
        Stopwatch.compare(
            new WholeRun(lupus.probit(), Method.AUTO, STEPS, 1),
            new WholeRun(lupus.stacked(10).probit(), Method.AUTO, STEPS, 1),
            new WholeRun(lupus.probit(), Method.AUTO, 10 * STEPS, 1),
            new WholeRun(lupus.probit(), Method.AUTO, 10 * STEPS, 2));
    Table table = new Table("scaling", "Rows", "Steps", "Threads", "Seconds", "Change", "Target");
    table.row("55", fixed(STEPS, 0), "1", fixed(seconds[0], 2), "", "");
    growthRow(table, "550", STEPS, seconds[1], seconds[0]);
    growthRow(table, "55", 10 * STEPS, seconds[2], seconds[0]);
    double speedUp = seconds[2] / seconds[3];
    table.row(
        "55",
        fixed(10 * STEPS, 0),
        "2",
        fixed(seconds[3], 2),
        fixed(speedUp, 2) + " times as fast as 1 thread",
        Runtime.getRuntime().availableProcessors() < 2
            ? "skipped: needs 2 cores"
            : table.target("at least 1.8", speedUp >= 1.8));
    smallHeapRow(table, 100 * STEPS);
    table.publish();
  }

  private static void growthRow(Table table, String rows, int steps, double seconds, double base) {
    table.row(
        rows,
        fixed(steps, 0),
        "1",
        fixed(seconds, 2),
        fixed(seconds / base, 1) + " times the first row",
        table.target("at most 12", seconds <= 12 * base));
  }

  private static void smallHeapRow(Table table, int steps) {
    long start = System.nanoTime();
    Command java =
        Command.run(
            Path.of("."),
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx64m",
            "-Dspectralgap.data=" + System.getProperty("spectralgap.data", ""),
            "-cp",
            System.getProperty("java.class.path"),
            WholeRun.class.getName(),
            Long.toString(steps));
    double seconds = (System.nanoTime() - start) / 1e9;
    System.out.print(java.output());
    table.row(
        "55",
        fixed(steps, 0),
        "2",
        fixed(seconds, 2),
        "a new JVM with `-Xmx64m`",
        table.target("finishes", java.status() == 0));
  }
}
