/** The HTTP API: a table of routes, and what answers each. */
@NullMarked
package io.gridrcm.coordinator.internal.http;

import org.jspecify.annotations.NullMarked;
