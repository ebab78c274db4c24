/** The actor grid inside this process. */
@NullMarked
package io.gridrcm.cli.internal.grid;

import org.jspecify.annotations.NullMarked;
