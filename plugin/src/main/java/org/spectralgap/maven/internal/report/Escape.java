package org.spectralgap.maven.internal.report;

/** Keeps users' text as text. */
final class Escape {
  private static final int REPLACEMENT_CHARACTER = 0xFFFD;

  private Escape() {}

  /** For content or a quoted attribute of HTML or XML. What XML 1.0 forbids is replaced. */
  static String markup(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                default -> safe.appendCodePoint(isLegal(c) ? c : REPLACEMENT_CHARACTER);
              }
            });
    return safe.toString();
  }

  /** For one line of Markdown, in a table or out of one. */
  static String markdown(String text) {
    return text.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ")
        .strip()
        .replaceAll("[\\\\`*_\\[\\]<>|~&#$!]", "\\\\$0")
        // GitHub notifies whoever is named after an at sign, even an escaped one.
        .replace("@", "@&#8203;");
  }

  private static boolean isLegal(int c) {
    return c == '\t'
        || c == '\n'
        || c == '\r'
        || (c >= ' ' && c < Character.MIN_SURROGATE)
        || (c > Character.MAX_SURROGATE && c <= REPLACEMENT_CHARACTER)
        || c >= Character.MIN_SUPPLEMENTARY_CODE_POINT;
  }
}
