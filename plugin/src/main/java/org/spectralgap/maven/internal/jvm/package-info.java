/** Starts the forked JVM, talks to it, and ends it. */
@NullMarked
package org.spectralgap.maven.internal.jvm;

import org.jspecify.annotations.NullMarked;
