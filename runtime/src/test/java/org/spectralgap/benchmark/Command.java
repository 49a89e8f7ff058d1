package org.spectralgap.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Another program that has run to its end. */
record Command(int status, String output) {
  static Command run(Path directory, String... words) {
    try {
      Process process =
          new ProcessBuilder(words).directory(directory.toFile()).redirectErrorStream(true).start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Command(process.onExit().join().exitValue(), output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The last line of its output. */
  String lastLine() {
    String text = output.strip();
    return text.substring(text.lastIndexOf('\n') + 1);
  }
}
