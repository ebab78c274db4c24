/** The report of an ordering, as every engine gives it. */
@NullMarked
package io.gridrcm.formats.internal.report;

import org.jspecify.annotations.NullMarked;
