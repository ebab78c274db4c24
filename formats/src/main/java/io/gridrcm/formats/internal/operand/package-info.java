/** Files as the operands of a job: matrices with their values, and lists. */
@NullMarked
package io.gridrcm.formats.internal.operand;

import org.jspecify.annotations.NullMarked;
