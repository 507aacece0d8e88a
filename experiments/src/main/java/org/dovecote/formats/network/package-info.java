/** Networks in files: reading users' own, and writing a run's. */
@NullMarked
package org.dovecote.formats.network;

import org.jspecify.annotations.NullMarked;
