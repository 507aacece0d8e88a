/** Charts of strategies whose shares make up one whole. */
@NullMarked
package org.dovecote.charts.shares;

import org.jspecify.annotations.NullMarked;
