/** What the reader of any matrix format provides. */
@NullMarked
package io.gridrcm.formats.internal.reader;

import org.jspecify.annotations.NullMarked;
