package modular;

import org.spectralgap.model.GaussianChain;
import org.spectralgap.spi.DaSampler;

/** Is in no services file, and in a package that its module does not export. */
public final class Provided {
  private Provided() {}

  public static DaSampler<Double, Double> provider() {
    return GaussianChain.of(0.5);
  }
}
