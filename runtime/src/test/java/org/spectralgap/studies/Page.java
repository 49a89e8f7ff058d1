package org.spectralgap.studies;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** The manual's page of studies, in which each study owns the text between two markers. */
record Page(Path source, Path directory, Scale scale) {
  private static final String NAME = "studies.md";

  /** A full run writes into the manual and a smaller one into target, unless told otherwise. */
  static Page configured() {
    Scale scale = Scale.configured();
    Path module = Path.of(System.getProperty("basedir", "")).toAbsolutePath();
    Path docs = module.resolveSibling("docs");
    String chosen = System.getProperty("spectralgap.studies.output");
    Path usual = scale.isFull() ? docs : module.resolve("target/studies");
    return new Page(
        docs.resolve(NAME), chosen == null ? usual : module.resolveSibling(chosen), scale);
  }

  /** Replaces one study's part, and leaves the rest of the page as it is. */
  void write(String part, String markdown) {
    Path file = directory.resolve(NAME);
    String begin = "<!-- begin " + part + " -->";
    String end = "<!-- end " + part + " -->";
    String page = read(Files.exists(file) ? file : source);
    int from = page.indexOf(begin);
    int to = page.indexOf(end);
    if (from < 0 || to < from) {
      throw new IllegalStateException(
          file + " needs the lines " + begin + " and " + end + " to hold this:\n" + markdown);
    }
    String caveat =
        scale.isFull() ? "" : "**Scaled down to " + scale.share() + " of the full size.**\n\n";
    save(
        file,
        page.substring(0, from) + begin + "\n\n" + caveat + markdown + "\n" + page.substring(to));
  }

  /** As {@link #write(String, String)}, under a figure. */
  void write(String part, Figure figure, String markdown) {
    String image = "studies/" + part + ".svg";
    save(directory.resolve(image), figure.svg());
    write(part, "![" + figure.title() + "](" + image + ")\n\n" + markdown);
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void save(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      Path draft = Files.writeString(file.resolveSibling(file.getFileName() + ".tmp"), text);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
