/** Designs and chart descriptions as YAML. See docs/designs.md. */
@NullMarked
package org.dovecote.yaml;

import org.jspecify.annotations.NullMarked;
