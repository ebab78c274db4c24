/** Graph algorithms, each as a short program over the algebra. Entry (i, j) of a matrix is an edge from i to j. */
@NullMarked
package io.gridrcm.analysis;

import org.jspecify.annotations.NullMarked;
