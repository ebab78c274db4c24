/** The kinds that find and measure orders. */
@NullMarked
package io.gridrcm.job.internal.order;

import org.jspecify.annotations.NullMarked;
