/** Small Swing parts that the screens share. None of them ever renders text as HTML. */
@NullMarked
package org.dovecote.ui.widgets;

import org.jspecify.annotations.NullMarked;
