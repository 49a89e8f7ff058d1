/** The files that a run leaves behind. */
@NullMarked
package org.spectralgap.maven.internal.report;

import org.jspecify.annotations.NullMarked;
