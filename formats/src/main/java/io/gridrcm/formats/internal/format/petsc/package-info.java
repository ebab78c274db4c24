/** The reader of PETSc's binary matrices. */
@NullMarked
package io.gridrcm.formats.internal.format.petsc;

import org.jspecify.annotations.NullMarked;
