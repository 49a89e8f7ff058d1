package org.spectralgap.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A page of the documentation. */
public record Manual(String text) {
  public static Manual page(Path file) throws IOException {
    return new Manual(Files.readString(file).replace("\r\n", "\n"));
  }

  /** The fenced code blocks in one language. */
  public List<String> blocks(String language) {
    return matches("(?ms)^```" + language + "\n(.*?)^```$");
  }

  /** The part under a second-level heading. */
  public Manual section(String heading) {
    return new Manual(matches("(?ms)^## " + Pattern.quote(heading) + "\n(.*?)(?=^## |\\z)").get(0));
  }

  /** The code that opens each row of a table. */
  public List<String> rowKeys() {
    return matches("(?m)^\\| `([^`]+)` \\|");
  }

  private List<String> matches(String regex) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
