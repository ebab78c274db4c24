/** From a path to a file's bytes: folders, compression, archives and text encodings. */
@NullMarked
package io.gridrcm.formats.internal.source;

import org.jspecify.annotations.NullMarked;
