/** Octave's text files. */
@NullMarked
package io.gridrcm.formats.internal.format.octave;

import org.jspecify.annotations.NullMarked;
