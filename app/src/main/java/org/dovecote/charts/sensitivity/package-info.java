/** Charts of how much each setting matters. */
@NullMarked
package org.dovecote.charts.sensitivity;

import org.jspecify.annotations.NullMarked;
