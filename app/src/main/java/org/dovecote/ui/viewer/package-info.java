/** Watches one run, replayed from its seed. */
@NullMarked
package org.dovecote.ui.viewer;

import org.jspecify.annotations.NullMarked;
