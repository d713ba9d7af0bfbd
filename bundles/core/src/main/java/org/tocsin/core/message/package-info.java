/** Notifications, and how their fields become the text that a Command sends. */
@NullMarked
package org.tocsin.core.message;

import org.jspecify.annotations.NullMarked;
