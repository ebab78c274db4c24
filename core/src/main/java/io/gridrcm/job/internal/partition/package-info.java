/** The kind of job that partitions a graph. */
@NullMarked
package io.gridrcm.job.internal.partition;

import org.jspecify.annotations.NullMarked;
