/** Any game of up to twelve strategies, in pairs or in groups. It is not public. */
@NullMarked
package org.dovecote.model.games;

import org.jspecify.annotations.NullMarked;
