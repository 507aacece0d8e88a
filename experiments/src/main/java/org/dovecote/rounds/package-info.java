/** Whatever chooses further runs from the results so far. */
@NullMarked
package org.dovecote.rounds;

import org.jspecify.annotations.NullMarked;
