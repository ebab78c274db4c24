/** Orders that leave little fill, by nested dissection of a graph that one cell holds. */
@NullMarked
package io.gridrcm.cut.internal.dissection;

import org.jspecify.annotations.NullMarked;
