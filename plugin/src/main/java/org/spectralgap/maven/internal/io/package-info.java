/** Writing that the baseline and the reports share. */
@NullMarked
package org.spectralgap.maven.internal.io;

import org.jspecify.annotations.NullMarked;
