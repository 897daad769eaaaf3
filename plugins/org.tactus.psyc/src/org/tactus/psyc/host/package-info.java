/**
 * Reads the user's C files and headers into the intermediate form. {@link org.tactus.psyc.host.HostReader} gives a
 * {@link org.tactus.psyc.host.HostUnit} for each translation unit. A declaration that cannot be read stays opaque, and
 * the reader goes on with the next one. The folder {@code include} holds the built-in standard headers.
 */
package org.tactus.psyc.host;
