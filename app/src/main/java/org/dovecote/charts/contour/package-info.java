/**
 * Turns values at points into filled bands and iso-lines. JFreeChart has no contour plot of its
 * own.
 */
@NullMarked
package org.dovecote.charts.contour;

import org.jspecify.annotations.NullMarked;
