/** Carries an attempt's messages between processes, once each and in order. */
@NullMarked
package io.gridrcm.protocol.internal.link;

import org.jspecify.annotations.NullMarked;
