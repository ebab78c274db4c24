/** Abaqus's five-column matrices. */
@NullMarked
package io.gridrcm.formats.internal.abaqus;

import org.jspecify.annotations.NullMarked;
