/** The goals. They read Maven's model and hand plain values to the packages below. */
@NullMarked
package org.spectralgap.maven;

import org.jspecify.annotations.NullMarked;
