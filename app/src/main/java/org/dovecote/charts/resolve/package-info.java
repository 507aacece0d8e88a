/** Fits a chart's description to a study, and reads the runs that it shows. */
@NullMarked
package org.dovecote.charts.resolve;

import org.jspecify.annotations.NullMarked;
