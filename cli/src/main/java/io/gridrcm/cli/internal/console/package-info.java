/** What the user sees: text, errors, progress and the standard streams. */
@NullMarked
package io.gridrcm.cli.internal.console;

import org.jspecify.annotations.NullMarked;
