/**
 * Picks the method and k from small trials. The bounds are then measured on fresh draws, so the
 * choice does not flatter them.
 */
@NullMarked
package org.spectralgap.internal.plan;

import org.jspecify.annotations.NullMarked;
