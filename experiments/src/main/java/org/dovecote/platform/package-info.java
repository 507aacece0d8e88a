/** What differs between Windows, macOS and Linux. */
@NullMarked
package org.dovecote.platform;

import org.jspecify.annotations.NullMarked;
