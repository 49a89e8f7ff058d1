/** The arithmetic and the parameter checks that the engine, distributions and models share. */
@NullMarked
package org.spectralgap.internal.numeric;

import org.jspecify.annotations.NullMarked;
