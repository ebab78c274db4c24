/** The list of formats, and how a file's content tells which it is. */
@NullMarked
package io.gridrcm.formats.internal.detection;

import org.jspecify.annotations.NullMarked;
