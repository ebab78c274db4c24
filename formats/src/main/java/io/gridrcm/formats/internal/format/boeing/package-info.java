/** The reader of Harwell-Boeing and Rutherford-Boeing files. */
@NullMarked
package io.gridrcm.formats.internal.format.boeing;

import org.jspecify.annotations.NullMarked;
