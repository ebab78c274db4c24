/** Cuts text into blocks of whole lines and parses them on several threads. */
@NullMarked
package io.gridrcm.formats.internal.text;

import org.jspecify.annotations.NullMarked;
