/** The kinds of job that give a value for each vertex of a graph. */
@NullMarked
package io.gridrcm.job.internal.analysis;

import org.jspecify.annotations.NullMarked;
