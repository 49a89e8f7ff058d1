package org.spectralgap.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A Markdown table, and a way to put measured figures into the manual. */
public final class Markdown {
  private final StringBuilder text = new StringBuilder();

  public Markdown(String... headings) {
    add((Object[]) headings);
    text.append("| --- ".repeat(headings.length)).append("|\n");
  }

  /** Adds a row. A long gets its thousands marked, and a double three decimals. */
  public void add(Object... cells) {
    text.append(
        Arrays.stream(cells).map(Markdown::cell).collect(Collectors.joining(" | ", "| ", " |\n")));
  }

  public static String cell(Object value) {
    String format = value instanceof Long ? "%,d" : value instanceof Double ? "%.3f" : "%s";
    return String.format(Locale.ROOT, format, value);
  }

  /** A page of the manual. */
  public static Path page(String name) {
    return Path.of(System.getProperty("basedir", ""))
        .toAbsolutePath()
        .resolveSibling("docs")
        .resolve(name);
  }

  /** Copies a page to {@code target}, with the text between one part's marker comments replaced. */
  public static void replace(Path source, Path target, String part, String markdown) {
    String begin = "<!-- begin " + part + " -->";
    String end = "<!-- end " + part + " -->";
    try {
      String page = Files.readString(source);
      int from = page.indexOf(begin);
      int to = page.indexOf(end);
      if (from < 0 || to < from) {
        throw new IllegalStateException(
            source + " needs the lines " + begin + " and " + end + " to hold this:\n" + markdown);
      }
      save(target, page.substring(0, from) + begin + "\n\n" + markdown + "\n" + page.substring(to));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a file whole or not at all. */
  public static void save(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      Path draft = Files.writeString(file.resolveSibling(file.getFileName() + ".tmp"), text);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
