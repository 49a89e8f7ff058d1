package org.spectralgap.maven.internal.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.spectralgap.maven.internal.jvm.CappedOutput.KEPT_AT_EACH_END;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CappedOutputTest {
  private final CappedOutput output = new CappedOutput();

  @Test
  void whatFitsIsKeptWholeEvenWhereACharacterSpansTheHalves() {
    String text = "x" + "λ".repeat(KEPT_AT_EACH_END - 1);
    print(text);

    assertThat(output.take()).isEqualTo(text);
    assertThat(output.take()).isEmpty();
  }

  @Test
  void aFloodKeepsItsStartAndItsEnd() {
    String text = IntStream.range(0, 100_000).mapToObj(i -> i + " ").collect(Collectors.joining());
    print(text.substring(0, 1234));
    print(text.substring(1234));

    assertThat(output.take())
        .isEqualTo(
            text.substring(0, KEPT_AT_EACH_END)
                + ("\n[" + (text.length() - 2 * KEPT_AT_EACH_END) + " bytes left out]\n")
                + text.substring(text.length() - KEPT_AT_EACH_END));
  }

  private void print(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    output.add(bytes, bytes.length);
  }
}
