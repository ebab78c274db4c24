/** The Java side of the Python package. */
@NullMarked
package io.gridrcm.cli.internal.python;

import org.jspecify.annotations.NullMarked;
