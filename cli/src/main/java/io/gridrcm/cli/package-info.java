/** The entry point of the {@code gridrcm} command. */
@NullMarked
package io.gridrcm.cli;

import org.jspecify.annotations.NullMarked;
