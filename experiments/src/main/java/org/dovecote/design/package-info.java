/** A design says what to run. It is an immutable value. */
@NullMarked
package org.dovecote.design;

import org.jspecify.annotations.NullMarked;
