/** The subcommands that work on a matrix, and their options. */
@NullMarked
package io.gridrcm.cli.internal.command;

import org.jspecify.annotations.NullMarked;
