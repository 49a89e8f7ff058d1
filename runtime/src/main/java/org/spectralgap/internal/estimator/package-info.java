/**
 * Estimators turn one random stream into one replicate. They know no threads, budgets or
 * thresholds.
 */
@NullMarked
package org.spectralgap.internal.estimator;

import org.jspecify.annotations.NullMarked;
