/** The list of a user's studies, and what can be done to each as a document. */
@NullMarked
package org.dovecote.ui.library;

import org.jspecify.annotations.NullMarked;
