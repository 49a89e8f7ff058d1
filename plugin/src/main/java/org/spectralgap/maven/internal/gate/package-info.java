/** Takes a project's samplers from discovery to verdicts. */
@NullMarked
package org.spectralgap.maven.internal.gate;

import org.jspecify.annotations.NullMarked;
