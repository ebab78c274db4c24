/** The engines that order a matrix, behind one interface. */
@NullMarked
package io.gridrcm.cli.internal.engine;

import org.jspecify.annotations.NullMarked;
