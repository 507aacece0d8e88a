/** Charts of a measure over two settings. */
@NullMarked
package org.dovecote.charts.maps;

import org.jspecify.annotations.NullMarked;
