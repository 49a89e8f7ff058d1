module modular {
  requires org.spectralgap;

  provides org.spectralgap.spi.DaSampler with
      modular.Provided;
}
