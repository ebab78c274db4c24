/** The one way to run on threads. */
@NullMarked
package io.gridrcm.threads.internal;

import org.jspecify.annotations.NullMarked;
