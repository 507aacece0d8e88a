/**
 * What every screen shares: remembered choices, dialogs, background work and the way to other
 * screens.
 */
@NullMarked
package org.dovecote.ui.context;

import org.jspecify.annotations.NullMarked;
