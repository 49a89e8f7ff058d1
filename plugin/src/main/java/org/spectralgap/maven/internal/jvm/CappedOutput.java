package org.spectralgap.maven.internal.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;

/** The start and the end of what a sampler printed, in constant memory. */
final class CappedOutput {
  /** Some 400 lines from each end: enough to debug by, and small enough for a CI server to show. */
  static final int KEPT_AT_EACH_END = 32 * 1024;

  private final byte[] head = new byte[KEPT_AT_EACH_END];
  private final byte[] tail = new byte[KEPT_AT_EACH_END];
  private long total;

  void add(byte[] bytes, int length) {
    for (int i = 0; i < length; i++, total++) {
      if (total < head.length) {
        head[(int) total] = bytes[i];
      } else {
        tail[(int) (total % tail.length)] = bytes[i];
      }
    }
  }

  /** Returns what was kept, and starts afresh. */
  String take() {
    int inHead = (int) Math.min(total, head.length);
    int inTail = (int) Math.min(total - inHead, tail.length);
    byte[] kept = new byte[inHead + inTail];
    System.arraycopy(head, 0, kept, 0, inHead);
    for (int i = 0; i < inTail; i++) {
      kept[inHead + i] = tail[(int) ((total - inTail + i) % tail.length)];
    }
    long dropped = total - kept.length;
    total = 0;
    if (dropped == 0) {
      return new String(kept, UTF_8);
    }
    return new String(kept, 0, inHead, UTF_8)
        + ("\n[" + dropped + " bytes left out]\n")
        + new String(kept, inHead, inTail, UTF_8);
  }
}
