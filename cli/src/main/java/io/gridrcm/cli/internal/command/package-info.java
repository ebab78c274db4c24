/** The subcommands, their options and their errors. */
@NullMarked
package io.gridrcm.cli.internal.command;

import org.jspecify.annotations.NullMarked;
