package checks;

import com.fasterxml.jackson.core.json.PackageVersion;
import library.Prior;
import org.spectralgap.fixtures.Gaussian;

/** Prints what it can see. */
public final class Isolated extends Gaussian {
  public Isolated() {
    super(Prior.lambda());
    System.out.printf(
        "Jackson %s, Maven %s, plugin %s, in %s%n",
        PackageVersion.VERSION,
        find("org/apache/maven/plugin/Mojo.class"),
        find("org/spectralgap/maven/CheckMojo.class"),
        System.getProperty("user.dir"));
  }

  private static Object find(String name) {
    return Thread.currentThread().getContextClassLoader().getResource(name);
  }
}
