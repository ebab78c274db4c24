/** Reads the lists in which tools save a permutation. */
@NullMarked
package io.gridrcm.formats.internal.lists;

import org.jspecify.annotations.NullMarked;
