/** Pilot chains: they warm up, find the slowest function of the state, and supply typical draws. */
@NullMarked
package org.spectralgap.internal.pilot;

import org.jspecify.annotations.NullMarked;
