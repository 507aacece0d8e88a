/** A small program of its own that loads NetLogo, by reflection. It uses nothing but the JDK. */
@NullMarked
package org.dovecote.netlogo.worker;

import org.jspecify.annotations.NullMarked;
