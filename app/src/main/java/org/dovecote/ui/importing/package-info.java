/**
 * Brings other programs' files into the window: results, BehaviorSpace experiments and networks.
 */
@NullMarked
package org.dovecote.ui.importing;

import org.jspecify.annotations.NullMarked;
