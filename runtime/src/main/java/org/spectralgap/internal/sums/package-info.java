/** Sums over blocks of replicates. They take constant memory, and merge in block order. */
@NullMarked
package org.spectralgap.internal.sums;

import org.jspecify.annotations.NullMarked;
