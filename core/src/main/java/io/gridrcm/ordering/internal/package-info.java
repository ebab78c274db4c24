/** The ordering as a plain program over the algebra. The packages below hold what runs in its place. */
@NullMarked
package io.gridrcm.ordering.internal;

import org.jspecify.annotations.NullMarked;
