/** Runs and their description, wherever they are kept. */
@NullMarked
package org.dovecote.results;

import org.jspecify.annotations.NullMarked;
