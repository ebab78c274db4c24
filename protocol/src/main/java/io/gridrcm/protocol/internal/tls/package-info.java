/** TLS from PEM files, for the API, its client and the cluster. */
@NullMarked
package io.gridrcm.protocol.internal.tls;

import org.jspecify.annotations.NullMarked;
