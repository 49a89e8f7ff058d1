/** Bounds on λ₁, as pure functions of the sums. */
@NullMarked
package org.spectralgap.internal.bounds;

import org.jspecify.annotations.NullMarked;
