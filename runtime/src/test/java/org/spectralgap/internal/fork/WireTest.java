package org.spectralgap.internal.fork;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.spectralgap.Finding;
import org.spectralgap.Method;
import org.spectralgap.Verdict;

class WireTest {
  private static final List<Request> REQUESTS =
      List.of(
          new Request.Discover(Map.of("λ", "x".repeat(70_000))),
          new Request.Load("a.B"),
          new Request.Run(
              "a.B",
              new Job(
                  OptionalDouble.of(0.6),
                  0.95,
                  Long.MAX_VALUE,
                  Long.MIN_VALUE,
                  7,
                  Method.STATE,
                  OptionalDouble.empty(),
                  Duration.ofMillis(1500),
                  List.of(Job.Question.OPEN))),
          new Request.Abandon());

  private static final List<Reply> REPLIES =
      List.of(
          new Reply.Discovered("1", "17", List.of(new Provider("a.B", true))),
          new Reply.Loaded("Pólya\n\0"),
          new Reply.Progress(5, Double.MIN_VALUE, Math.nextDown(1.0)),
          new Reply.Finished(
              new Measurement(
                  Verdict.PASS,
                  0.1,
                  0.2,
                  3,
                  Method.COUPLED,
                  List.of(new Finding("A", "b", "c")),
                  List.of(new Measurement.Row(1, 2, Double.NaN, -0.0, 5, 6, 7, 8, false)),
                  "")),
          new Reply.Failed(Reply.Fault.HUNG, "a", "b"));

  @Test
  void everyKindOfMessageArrivesAsItLeft() throws IOException {
    assertRoundTrips(REQUESTS, Request.class);
    assertRoundTrips(REPLIES, Reply.class);
  }

  /** A plugin and a runtime of different releases rely on this. If it fails, raise the version. */
  @Test
  void theBytesOfThisVersionNeverChange() throws IOException {
    CRC32 checksum = new CRC32();
    for (List<?> messages : List.of(REQUESTS, REPLIES)) {
      for (Object message : messages) {
        checksum.update(Wire.frame(message));
      }
    }
    for (Object[] constants :
        List.<Object[]>of(Verdict.values(), Method.values(), Reply.Fault.values())) {
      checksum.update(Wire.frame(new Reply.Loaded(Arrays.toString(constants))));
    }

    assertThat(Wire.VERSION + ":" + checksum.getValue()).isEqualTo("1:2684702981");
  }

  private static <T> void assertRoundTrips(List<T> messages, Class<T> family) throws IOException {
    assertThat(messages).hasSameSizeAs(family.getPermittedSubclasses());
    for (T message : messages) {
      byte[] frame = Wire.frame(message);
      assertThat(ByteBuffer.wrap(frame).getInt()).isEqualTo(frame.length - Integer.BYTES);
      assertThat(Wire.read(new DataInputStream(new ByteArrayInputStream(frame)), family))
          .isEqualTo(message);
    }
  }
}
