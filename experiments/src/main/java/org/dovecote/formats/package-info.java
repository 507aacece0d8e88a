/** Other programs' files, with a package for each family. */
@NullMarked
package org.dovecote.formats;

import org.jspecify.annotations.NullMarked;
