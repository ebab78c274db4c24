/** How a node joins the coordinator's cluster, and joins it again. */
@NullMarked
package io.gridrcm.node.internal.membership;

import org.jspecify.annotations.NullMarked;
