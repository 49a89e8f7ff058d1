package org.spectralgap.studies;

import java.nio.file.Files;
import java.nio.file.Path;
import org.spectralgap.testing.Markdown;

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
    String caveat =
        scale.isFull() ? "" : "**Scaled down to " + scale.share() + " of the full size.**\n\n";
    Markdown.replace(Files.exists(file) ? file : source, file, part, caveat + markdown);
  }

  /** As {@link #write(String, String)}, under a figure. */
  void write(String part, Figure figure, String markdown) {
    String image = "studies/" + part + ".svg";
    Markdown.save(directory.resolve(image), figure.svg());
    write(part, "![" + figure.title() + "](" + image + ")\n\n" + markdown);
  }
}
