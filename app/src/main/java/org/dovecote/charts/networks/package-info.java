/** Charts of the networks that runs end with. */
@NullMarked
package org.dovecote.charts.networks;

import org.jspecify.annotations.NullMarked;
