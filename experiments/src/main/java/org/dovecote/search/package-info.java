/** What a search's runs show: how good each combination is, and which settings are pinned down. */
@NullMarked
package org.dovecote.search;

import org.jspecify.annotations.NullMarked;
