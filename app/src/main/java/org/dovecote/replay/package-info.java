/** Playing a run again, and pictures and films of it, for the window and the command line. */
@NullMarked
package org.dovecote.replay;

import org.jspecify.annotations.NullMarked;
