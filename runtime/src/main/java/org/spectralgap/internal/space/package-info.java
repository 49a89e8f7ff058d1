/** The geometry of a cloud of draws: its scale, its bounds, and a t distribution fitted to it. */
@NullMarked
package org.spectralgap.internal.space;

import org.jspecify.annotations.NullMarked;
