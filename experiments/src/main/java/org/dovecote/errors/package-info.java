/** Turns a failure into one sentence, and logs an unexpected one. */
@NullMarked
package org.dovecote.errors;

import org.jspecify.annotations.NullMarked;
