/** The verdict, and the words that explain it. */
@NullMarked
package org.spectralgap.internal.verdict;

import org.jspecify.annotations.NullMarked;
