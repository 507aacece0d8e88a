/** Reads the rows of a CSV file of any dialect, or of a workbook. */
@NullMarked
package org.dovecote.formats.rows;

import org.jspecify.annotations.NullMarked;
