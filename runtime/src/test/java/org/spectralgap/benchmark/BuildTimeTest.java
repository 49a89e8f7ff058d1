package org.spectralgap.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spectralgap.benchmark.Table.fixed;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Tag("benchmark")
class BuildTimeTest {
  /** A copy of the sources, as a second build must not touch the files of the one running this. */
  @TempDir Path copy;

  @Test
  void theGateAddsLittleToTheExamplesBuild() throws IOException {
    copySources(Path.of("..").toRealPath());
    double[] seconds = Stopwatch.compare(() -> build(false), () -> build(true));
    double added = seconds[1] - seconds[0];
    Table table = new Table("build", "Gate skipped (s)", "Gate on (s)", "Added (s)", "Target");
    table.row(
        fixed(seconds[0], 2),
        fixed(seconds[1], 2),
        fixed(added, 2),
        table.target("at most 2", added <= 2));
    table.publish();
  }

  private void build(boolean gate) {
    Command maven =
        Command.run(
            copy,
            Path.of(
                    System.getProperty("maven.home"),
                    "bin",
                    OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn")
                .toString(),
            "--batch-mode",
            "-Dmaven.repo.local=" + System.getProperty("localRepository"),
            "-Dspectralgap.skip=" + !gate,
            "-Pexample",
            "verify");
    assertThat(maven.status()).as(maven.output()).isZero();
    assertThat(maven.output().contains("PASS")).as(maven.output()).isEqualTo(gate);
  }

  private void copySources(Path root) throws IOException {
    Files.walkFileTree(
        root,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes)
              throws IOException {
            if (Set.of("target", ".git").contains(directory.getFileName().toString())) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            Files.createDirectories(copy.resolve(root.relativize(directory)));
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            Files.copy(
                file, copy.resolve(root.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
            return FileVisitResult.CONTINUE;
          }
        });
  }
}
