/** Takes a figure out of the window: into a file, or onto the clipboard. */
@NullMarked
package org.dovecote.ui.export;

import org.jspecify.annotations.NullMarked;
