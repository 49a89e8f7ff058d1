/** What a caller uses. Start at {@link org.spectralgap.SpectralGap}. */
@NullMarked
package org.spectralgap;

import org.jspecify.annotations.NullMarked;
