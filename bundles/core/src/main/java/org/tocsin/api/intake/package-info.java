/** The way in, for every input and collector. */
@Export
@Version("1.0.0")
@NullMarked
package org.tocsin.api.intake;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
