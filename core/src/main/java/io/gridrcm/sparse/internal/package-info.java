/** What the engines share with the algebra: back ends, and the ways in and out for entries. */
@NullMarked
package io.gridrcm.sparse.internal;

import org.jspecify.annotations.NullMarked;
