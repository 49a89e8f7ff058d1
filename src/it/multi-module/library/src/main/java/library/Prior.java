package library;

/** Something that a sampler in another module needs. */
public final class Prior {
  private Prior() {}

  public static double lambda() {
    return 0.4;
  }
}
