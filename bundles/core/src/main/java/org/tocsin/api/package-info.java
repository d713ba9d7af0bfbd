/** The words that all plugin interfaces share. */
@Export
@Version("1.0.0")
@NullMarked
package org.tocsin.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
