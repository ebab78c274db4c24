/** Files that several machines write to shared storage, and that appear together or not at all. */
@NullMarked
package io.gridrcm.formats.internal.publish;

import org.jspecify.annotations.NullMarked;
