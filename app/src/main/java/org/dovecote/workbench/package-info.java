/** Dovecote as a component for other programs. It is public: see docs/plugins.md. */
@NullMarked
package org.dovecote.workbench;

import org.jspecify.annotations.NullMarked;
