/** Abaqus's five-column matrices. */
@NullMarked
package io.gridrcm.formats.internal.format.abaqus;

import org.jspecify.annotations.NullMarked;
