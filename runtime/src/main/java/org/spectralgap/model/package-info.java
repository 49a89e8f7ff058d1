/**
 * Ready samplers. Each is immutable and thread-safe, copies its input, and throws {@link
 * IllegalArgumentException} with the cause if the input is bad. None is registered as a service.
 */
@NullMarked
package org.spectralgap.model;

import org.jspecify.annotations.NullMarked;
