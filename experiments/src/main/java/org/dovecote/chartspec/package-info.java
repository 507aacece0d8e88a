/**
 * Says which chart is wanted. Designs and studies hold these descriptions, and charts are made from
 * them.
 */
@NullMarked
package org.dovecote.chartspec;

import org.jspecify.annotations.NullMarked;
