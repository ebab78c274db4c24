/** Octave's text files. */
@NullMarked
package io.gridrcm.formats.internal.octave;

import org.jspecify.annotations.NullMarked;
