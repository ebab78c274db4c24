/** Gmsh's meshes. */
@NullMarked
package io.gridrcm.formats.internal.format.gmsh;

import org.jspecify.annotations.NullMarked;
