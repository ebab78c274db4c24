/** Gmsh's meshes. */
@NullMarked
package io.gridrcm.formats.internal.gmsh;

import org.jspecify.annotations.NullMarked;
