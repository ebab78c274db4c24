/** The collective operations between cells, over chunks that may come early, late or twice. */
@NullMarked
package io.gridrcm.node.internal.exchange;

import org.jspecify.annotations.NullMarked;
