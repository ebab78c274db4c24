/** Orders that leave little fill, by nested dissection. */
@NullMarked
package io.gridrcm.ordering.internal.dissection;

import org.jspecify.annotations.NullMarked;
