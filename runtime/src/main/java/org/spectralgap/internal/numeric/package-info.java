/** The factorisation and the parameter checks that distributions and models share. */
@NullMarked
package org.spectralgap.internal.numeric;

import org.jspecify.annotations.NullMarked;
