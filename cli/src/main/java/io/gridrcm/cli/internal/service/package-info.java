/** The commands that run a coordinator or a node until they are stopped. */
@NullMarked
package io.gridrcm.cli.internal.service;

import org.jspecify.annotations.NullMarked;
