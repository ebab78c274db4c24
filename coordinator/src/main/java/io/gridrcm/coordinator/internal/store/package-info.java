/** The data folder: a folder for each job, changed only by atomic renames. */
@NullMarked
package io.gridrcm.coordinator.internal.store;

import org.jspecify.annotations.NullMarked;
