/** Takes syslog messages. */
@NullMarked
package org.tocsin.input.syslog;

import org.jspecify.annotations.NullMarked;
