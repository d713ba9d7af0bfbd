/** Collects the CPU, memory, disks and network of this host. */
@NullMarked
package org.tocsin.collector.host;

import org.jspecify.annotations.NullMarked;
