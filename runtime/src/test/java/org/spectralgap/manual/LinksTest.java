package org.spectralgap.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** The manual's links lead somewhere. */
class LinksTest {
  private static final String LINK = "(?:\\]\\(|(?m:^\\[[^\\]]+\\]: +))([^)\\s]+)";

  @Test
  void everyRelativeLinkAndAnchorResolves() throws IOException {
    List<Path> pages = new ArrayList<>(Manual.files(Manual.DOCS, ".md"));
    pages.add(Manual.DOCS.resolveSibling("README.md"));
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      for (String link : Manual.matches(LINK, prose(page).replaceAll("`[^`\n]*`", ""))) {
        if (!link.matches("[a-z]+:.*") && !resolves(page, link)) {
          broken.add(page.getFileName() + " -> " + link);
        }
      }
    }

    assertThat(broken).isEmpty();
  }

  private static boolean resolves(Path page, String link) {
    String[] parts = link.split("#", 2);
    Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
    return Files.exists(target) && (parts.length == 1 || anchors(target).contains(parts[1]));
  }

  /** The anchors that GitHub gives the headings. */
  private static List<String> anchors(Path page) {
    return Manual.matches("(?m)^#+ +(.*)$", prose(page)).stream()
        .map(heading -> heading.strip().toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\p{L}\\p{Nd} _-]", "").replace(' ', '-'))
        .toList();
  }

  private static String prose(Path page) {
    return Manual.read(page).replaceAll("(?s)```.*?```", "");
  }
}
