package org.spectralgap.maven.internal.baseline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.spectralgap.maven.internal.io.AtomicFile;
import org.spectralgap.maven.internal.io.JsonDocument;

/** Writes a baseline file. It holds no date or version, so equal results give equal bytes. */
public final class BaselineWriter {
  static final int FORMAT_VERSION = 1;

  private BaselineWriter() {}

  public static void write(Baseline baseline, Path file) throws IOException {
    JsonDocument json = new JsonDocument();
    json.field("formatVersion", FORMAT_VERSION).startList("samplers");
    for (Map.Entry<String, Baseline.Entry> sampler : baseline.samplers().entrySet()) {
      json.startElement()
          .field("name", sampler.getKey())
          .interval("lambda1", sampler.getValue().lower(), sampler.getValue().upper())
          .end();
    }
    AtomicFile.write(file, json.end().finish());
  }
}
