/**
 * The window's frame: the home screen, the menus, and a tab for each design, study and watched run.
 */
@NullMarked
package org.dovecote.ui.shell;

import org.jspecify.annotations.NullMarked;
