/** Puts the facts of a study into words. Nothing reads those words back. */
@NullMarked
package org.dovecote.prose;

import org.jspecify.annotations.NullMarked;
