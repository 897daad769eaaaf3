/**
 * Describes the user's own C and C++ files and the C compiler, and decides which files are linked for each platform.
 * The generated makefiles and {@code tactus run} share these decisions. Read {@link HostFiles} first, and then
 * {@link Linkage}.
 */
package org.tactus.codegen.host;
