/** NetLogo's BehaviorSpace: its experiments, their syntax and setup files, and its table format. */
@NullMarked
package org.dovecote.formats.behaviorspace;

import org.jspecify.annotations.NullMarked;
