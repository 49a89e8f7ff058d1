package org.spectralgap.studies;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A Markdown table. */
final class Table {
  private final StringBuilder text = new StringBuilder();

  Table(String... headings) {
    add((Object[]) headings);
    text.append("| --- ".repeat(headings.length)).append("|\n");
  }

  /** Adds a row. A long gets its thousands marked, and a double three decimals. */
  void add(Object... cells) {
    text.append(
        Arrays.stream(cells).map(Table::cell).collect(Collectors.joining(" | ", "| ", " |\n")));
  }

  static String cell(Object value) {
    String format = value instanceof Long ? "%,d" : value instanceof Double ? "%.3f" : "%s";
    return String.format(Locale.ROOT, format, value);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
