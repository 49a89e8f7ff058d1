/** The user's sampler as the stages see it: guarded, counted and driven by keyed streams. */
@NullMarked
package org.spectralgap.internal.chain;

import org.jspecify.annotations.NullMarked;
