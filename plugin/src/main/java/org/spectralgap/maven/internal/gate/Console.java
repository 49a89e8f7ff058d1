package org.spectralgap.maven.internal.gate;

/** Where the gate's lines go. */
@FunctionalInterface
public interface Console {
  /** How much a line matters. */
  enum Level {
    INFO,
    WARNING,
    ERROR
  }

  void line(Level level, String text);

  /** Prints text line by line, without the control characters that a sampler may have put in it. */
  default void print(Level level, String indent, String text) {
    text.lines()
        .forEach(part -> line(level, indent + part.replace("\t", "  ").replaceAll("\\p{Cc}", "?")));
  }
}
