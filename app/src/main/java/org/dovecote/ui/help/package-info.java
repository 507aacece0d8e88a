/** The manual, inside the window. */
@NullMarked
package org.dovecote.ui.help;

import org.jspecify.annotations.NullMarked;
