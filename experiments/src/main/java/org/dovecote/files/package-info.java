/** Reads and writes files safely, and says in plain words why it could not. */
@NullMarked
package org.dovecote.files;

import org.jspecify.annotations.NullMarked;
