/** The plugin's parameters, parsed and checked. */
@NullMarked
package org.spectralgap.maven.internal.config;

import org.jspecify.annotations.NullMarked;
