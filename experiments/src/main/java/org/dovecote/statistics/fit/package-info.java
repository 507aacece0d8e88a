/** Smooth fits through noisy means, and the places where those cross a level. */
@NullMarked
package org.dovecote.statistics.fit;

import org.jspecify.annotations.NullMarked;
