/** Keeps the secrets in .cfg files out of Karaf's listings. */
@NullMarked
package org.tocsin.access.settings;

import org.jspecify.annotations.NullMarked;
