/** A user's studies as a collection: their titles, a list of them, copies and the bin. */
@NullMarked
package org.dovecote.library;

import org.jspecify.annotations.NullMarked;
