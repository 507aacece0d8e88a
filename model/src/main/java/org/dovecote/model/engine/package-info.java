/** What the engines of the built-in models share. It is not public. */
@NullMarked
package org.dovecote.model.engine;

import org.jspecify.annotations.NullMarked;
