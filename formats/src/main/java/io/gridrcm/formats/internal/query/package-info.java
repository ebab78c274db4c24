/** Options as named texts, the form in which they travel in a URL or to a node. */
@NullMarked
package io.gridrcm.formats.internal.query;

import org.jspecify.annotations.NullMarked;
