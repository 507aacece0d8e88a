/** Two studies as one source of results, and how their designs differ. */
@NullMarked
package org.dovecote.comparison;

import org.jspecify.annotations.NullMarked;
