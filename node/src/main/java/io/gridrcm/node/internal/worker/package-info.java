/** The actors that host a node's cells. */
@NullMarked
package io.gridrcm.node.internal.worker;

import org.jspecify.annotations.NullMarked;
