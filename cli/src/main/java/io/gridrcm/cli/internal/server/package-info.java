/** Orders on a cluster, through the coordinator's HTTP API. */
@NullMarked
package io.gridrcm.cli.internal.server;

import org.jspecify.annotations.NullMarked;
