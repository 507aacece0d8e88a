/** Makes figures from a study's tables, never from its model. One class for each kind of chart. */
@NullMarked
package org.dovecote.charts;

import org.jspecify.annotations.NullMarked;
