/** The layers around a matrix file: compression, archives and text encodings. */
@NullMarked
package io.gridrcm.formats.internal.archive;

import org.jspecify.annotations.NullMarked;
