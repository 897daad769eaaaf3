/**
 * The part of Tactus's public Java API through which a plug-in or a jar adds a target to the build. The rest of the
 * public Java API is the package {@code org.tactus.api}. Read {@link Generator} first.
 */
package org.tactus.api.generator;
