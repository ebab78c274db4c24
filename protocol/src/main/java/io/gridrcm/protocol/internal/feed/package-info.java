/** Streams a matrix's entries to the cells that own them. */
@NullMarked
package io.gridrcm.protocol.internal.feed;

import org.jspecify.annotations.NullMarked;
