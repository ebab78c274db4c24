/** One cell walks the narrow levels of a sweep alone, and the others bring it clusters of lists ahead of need. */
@NullMarked
package io.gridrcm.node.internal.walk;

import org.jspecify.annotations.NullMarked;
