/** Takes a sampler through the stages, within its budget. */
@NullMarked
package org.spectralgap.internal.run;

import org.jspecify.annotations.NullMarked;
