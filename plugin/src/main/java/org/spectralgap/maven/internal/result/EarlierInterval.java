package org.spectralgap.maven.internal.result;

/**
 * A sampler's interval in the baseline.
 *
 * @param limit the λ₁ over which the sampler has regressed
 */
public record EarlierInterval(double lower, double upper, double tolerance, double limit) {}
