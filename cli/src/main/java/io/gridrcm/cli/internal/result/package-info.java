/** Where the command puts a job's results. */
@NullMarked
package io.gridrcm.cli.internal.result;

import org.jspecify.annotations.NullMarked;
