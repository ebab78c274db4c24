/** The kinds of job that give a matrix. */
@NullMarked
package io.gridrcm.job.internal.matrix;

import org.jspecify.annotations.NullMarked;
