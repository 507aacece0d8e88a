/** Turns results made elsewhere into a study: BehaviorSpace output, or any tidy table. */
@NullMarked
package org.dovecote.formats.results;

import org.jspecify.annotations.NullMarked;
