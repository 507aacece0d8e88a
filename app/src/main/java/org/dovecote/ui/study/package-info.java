/** An open study: its charts and tables, filling in while it runs, and their export. */
@NullMarked
package org.dovecote.ui.study;

import org.jspecify.annotations.NullMarked;
