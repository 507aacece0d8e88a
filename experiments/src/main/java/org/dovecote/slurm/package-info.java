/** Writes a folder that runs a design on a Slurm cluster. */
@NullMarked
package org.dovecote.slurm;

import org.jspecify.annotations.NullMarked;
