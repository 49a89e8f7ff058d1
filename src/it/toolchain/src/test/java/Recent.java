import org.spectralgap.fixtures.Sound;

/** Is compiled for a JDK that may be newer than Maven's. */
public final class Recent extends Sound.Fast {}
