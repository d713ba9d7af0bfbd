/**
 * The way in, for every input and collector.
 *
 * <p>A later release may add components to a record. Its constructors and accessors stay, so do not
 * take one apart by a pattern.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.tocsin.api.intake;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
