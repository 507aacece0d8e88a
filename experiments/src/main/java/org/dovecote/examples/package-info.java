/** The bundled designs. */
@NullMarked
package org.dovecote.examples;

import org.jspecify.annotations.NullMarked;
