package org.spectralgap.maven.internal.config;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.codehaus.plexus.util.SelectorUtils;

/** Surefire's include and exclude patterns, which here also match a sampler's name. */
public final class SamplerFilter {
  private static final String REGEX = "%regex[";

  private final List<String> includes = new ArrayList<>();
  private final List<String> excludes = new ArrayList<>();

  /** An include that starts with ! is an exclude. */
  public SamplerFilter(List<String> includes, List<String> excludes) {
    for (String pattern : split(includes)) {
      if (pattern.startsWith("!")) {
        this.excludes.add(checked(pattern.substring(1).strip()));
      } else {
        this.includes.add(checked(pattern));
      }
    }
    split(excludes).forEach(pattern -> this.excludes.add(checked(pattern)));
  }

  public boolean accepts(String className, String name) {
    return (includes.isEmpty() || includes.stream().anyMatch(p -> matches(p, className, name)))
        && excludes.stream().noneMatch(p -> matches(p, className, name));
  }

  /** Whether a class is left out whatever it calls itself, and so need not be loaded. */
  public boolean excludesClass(String className) {
    return excludes.stream().anyMatch(pattern -> matchesClass(pattern, className));
  }

  /** The include patterns that match this sampler. */
  public List<String> includesMatching(String className, String name) {
    return includes.stream().filter(pattern -> matches(pattern, className, name)).toList();
  }

  public List<String> includes() {
    return List.copyOf(includes);
  }

  private static boolean matches(String pattern, String className, String name) {
    return matchesClass(pattern, className)
        || (pattern.startsWith(REGEX)
            ? regex(pattern).matcher(name).matches()
            : SelectorUtils.match(pattern, name));
  }

  private static boolean matchesClass(String pattern, String className) {
    String path = className.replace('.', '/');
    if (pattern.startsWith(REGEX)) {
      Pattern regex = regex(pattern);
      return regex.matcher(path + ".class").matches() || regex.matcher(className).matches();
    }
    String glob =
        "**/" + pattern.replaceFirst("\\.(java|class)$", "").replace('\\', '/').replace('.', '/');
    if (pattern.endsWith(".*")) {
      // This may stand for a file's extension, as in Surefire, or for all that is in a package.
      return matchesPath(glob + "*", path);
    }
    return matchesPath(glob, path);
  }

  private static boolean matchesPath(String glob, String path) {
    return SelectorUtils.matchPath(glob, path, "/", true);
  }

  private static Pattern regex(String pattern) {
    return Pattern.compile(pattern.substring(REGEX.length(), pattern.length() - 1));
  }

  private static String checked(String pattern) {
    if (!pattern.startsWith(REGEX)) {
      return pattern;
    }
    if (!pattern.endsWith("]")) {
      throw new GateException("The pattern " + pattern + " lacks its closing ].");
    }
    try {
      regex(pattern);
      return pattern;
    } catch (PatternSyntaxException e) {
      throw new GateException(
          "The pattern " + pattern + " is not a regular expression: " + e.getDescription() + ".");
    }
  }

  /** One element may hold several patterns between commas, unless it is a regular expression. */
  private static List<String> split(List<String> elements) {
    List<String> patterns = new ArrayList<>();
    for (String element : elements) {
      String text = element.strip();
      boolean oneRegex = text.indexOf(REGEX) <= 1 && text.contains(REGEX) && !text.contains("],");
      patterns.addAll(oneRegex ? List.of(text) : Values.list(text));
    }
    return patterns;
  }
}
