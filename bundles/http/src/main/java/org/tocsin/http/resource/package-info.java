/** The routes, one file for each resource. They translate, and decide nothing. */
@NullMarked
package org.tocsin.http.resource;

import org.jspecify.annotations.NullMarked;
