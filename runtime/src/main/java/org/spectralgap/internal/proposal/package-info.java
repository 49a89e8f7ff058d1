/** The importance proposals ψ and ω: the user's, or ones fitted to the pilot. */
@NullMarked
package org.spectralgap.internal.proposal;

import org.jspecify.annotations.NullMarked;
