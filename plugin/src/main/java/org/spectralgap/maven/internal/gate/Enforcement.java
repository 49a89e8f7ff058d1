package org.spectralgap.maven.internal.gate;

/** Which outcomes fail the build; the goals document the flags. */
public record Enforcement(
    boolean haltOnFailure, boolean failIfInconclusive, boolean failIfNoSamplers) {}
