/** What a run found, and the words for it. */
@NullMarked
package org.spectralgap.maven.internal.result;

import org.jspecify.annotations.NullMarked;
