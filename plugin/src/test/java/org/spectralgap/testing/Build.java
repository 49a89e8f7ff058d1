package org.spectralgap.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What an Invoker scenario left behind, for its Groovy scripts. */
public record Build(File basedir) {
  /** The log of each time that Maven ran, in order. */
  public List<String> logs() throws IOException {
    String log = new String(Files.readAllBytes(basedir.toPath().resolve("build.log")), UTF_8);
    return Arrays.stream(log.split("Scanning for projects")).skip(1).toList();
  }

  /** The samplers of the report.json in a directory, by name. */
  public Map<Object, Object> samplers(String directory) throws IOException {
    Map<Object, Object> byName = new LinkedHashMap<>();
    for (Object sampler : (List<?>) json(directory + "/report.json").get("samplers")) {
      byName.put(((Map<?, ?>) sampler).get("name"), sampler);
    }
    return byName;
  }

  public Map<Object, Object> samplers() throws IOException {
    return samplers("target/spectral-gap");
  }

  public Map<?, ?> json(String path) throws IOException {
    return new ObjectMapper().readValue(new File(basedir, path), Map.class);
  }

  /** Writes a file in UTF-8, with its directories. */
  public void write(String path, String text) throws IOException {
    File file = new File(basedir, path);
    Files.createDirectories(file.toPath().getParent());
    Files.writeString(file.toPath(), text);
  }
}
