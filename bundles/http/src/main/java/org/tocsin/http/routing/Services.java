package org.tocsin.http.routing;

import org.tocsin.access.Intakes;
import org.tocsin.access.Tokens;
import org.tocsin.server.operations.Operations;

/** What the API stands on, as it was when a request arrived. */
public record Services(Operations operations, Intakes intakes, Tokens tokens) {}
