/** What the formats that one thread reads line by line have in common. */
@NullMarked
package io.gridrcm.formats.internal.lines;

import org.jspecify.annotations.NullMarked;
