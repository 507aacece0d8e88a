/** The five-step wizard, generated from a model's descriptions. */
@NullMarked
package org.dovecote.ui.wizard;

import org.jspecify.annotations.NullMarked;
