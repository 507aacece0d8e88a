/**
 * Draws figures: panels of JFreeChart plots under one title, with a shared colour bar or legend.
 */
@NullMarked
package org.dovecote.charts.figure;

import org.jspecify.annotations.NullMarked;
