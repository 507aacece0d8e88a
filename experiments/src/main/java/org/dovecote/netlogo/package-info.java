/** Users' own NetLogo models, run by the NetLogo that they have installed. */
@NullMarked
package org.dovecote.netlogo;

import org.jspecify.annotations.NullMarked;
