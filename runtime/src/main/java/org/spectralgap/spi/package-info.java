/** What a user implements: a {@link org.spectralgap.spi.DaSampler} and its conditionals. */
@NullMarked
package org.spectralgap.spi;

import org.jspecify.annotations.NullMarked;
