/** Charts of a measure along one setting, or over time. */
@NullMarked
package org.dovecote.charts.curves;

import org.jspecify.annotations.NullMarked;
