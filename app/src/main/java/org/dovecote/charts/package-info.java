/** The way from a chart's description to its figure. Each family of charts has a package. */
@NullMarked
package org.dovecote.charts;

import org.jspecify.annotations.NullMarked;
