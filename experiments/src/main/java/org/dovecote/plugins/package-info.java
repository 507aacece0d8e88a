/** Finds the built-in model, and loads plug-ins. */
@NullMarked
package org.dovecote.plugins;

import org.jspecify.annotations.NullMarked;
