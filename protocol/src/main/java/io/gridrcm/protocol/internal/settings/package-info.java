/** The Pekko settings that all processes share. */
@NullMarked
package io.gridrcm.protocol.internal.settings;

import org.jspecify.annotations.NullMarked;
