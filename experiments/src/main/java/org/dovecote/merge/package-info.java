/** Puts the parts of a study together. */
@NullMarked
package org.dovecote.merge;

import org.jspecify.annotations.NullMarked;
