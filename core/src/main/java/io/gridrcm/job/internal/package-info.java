/** Kinds of job: what each takes, needs, computes and gives, whichever engine runs it. */
@NullMarked
package io.gridrcm.job.internal;

import org.jspecify.annotations.NullMarked;
