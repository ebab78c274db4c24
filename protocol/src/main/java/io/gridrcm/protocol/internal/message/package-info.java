/** Everything that cells, workers and the coordinator say to each other. */
@NullMarked
package io.gridrcm.protocol.internal.message;

import org.jspecify.annotations.NullMarked;
