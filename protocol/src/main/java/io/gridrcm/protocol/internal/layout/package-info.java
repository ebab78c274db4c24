/** Which cell of the grid owns what. */
@NullMarked
package io.gridrcm.protocol.internal.layout;

import org.jspecify.annotations.NullMarked;
