/** The fused kernels of RCM, which give the result of {@code PlainRcm} much faster. */
@NullMarked
package io.gridrcm.ordering.internal.sweep;

import org.jspecify.annotations.NullMarked;
