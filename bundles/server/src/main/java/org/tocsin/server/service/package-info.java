/** The services that the server offers to inputs, Commands and operators. */
@NullMarked
package org.tocsin.server.service;

import org.jspecify.annotations.NullMarked;
