/** The kinds of finding, which every stage may raise. */
@NullMarked
package org.spectralgap.internal.finding;

import org.jspecify.annotations.NullMarked;
