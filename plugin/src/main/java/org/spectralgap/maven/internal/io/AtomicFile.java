package org.spectralgap.maven.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file in one step, so that a reader or a crash finds the old text or the new. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Writes UTF-8, through a symbolic link if {@code file} is one. */
  public static void write(Path file, String text) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Files.createDirectories(Objects.requireNonNull(target.getParent()));
    // Not createTempFile, whose result only its owner can read.
    String suffix = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = target.resolveSibling("." + target.getFileName() + "." + suffix);
    try {
      Files.write(draft, text.getBytes(UTF_8));
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
