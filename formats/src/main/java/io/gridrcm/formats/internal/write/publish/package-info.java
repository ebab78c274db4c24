/** Output files that appear together or not at all, whether one process writes them or many machines do. */
@NullMarked
package io.gridrcm.formats.internal.write.publish;

import org.jspecify.annotations.NullMarked;
