/** Numbers and lines as bytes, printed on several threads. */
@NullMarked
package io.gridrcm.formats.internal.write.print;

import org.jspecify.annotations.NullMarked;
