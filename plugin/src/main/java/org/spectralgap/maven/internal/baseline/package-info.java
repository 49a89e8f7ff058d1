/** The committed record of how fast each sampler was. */
@NullMarked
package org.spectralgap.maven.internal.baseline;

import org.jspecify.annotations.NullMarked;
