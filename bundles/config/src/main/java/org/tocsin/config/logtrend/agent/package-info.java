/** The configuration file of an agent, for whatever runs its Collector. */
@NullMarked
package org.tocsin.config.logtrend.agent;

import org.jspecify.annotations.NullMarked;
