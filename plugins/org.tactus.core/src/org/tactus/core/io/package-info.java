/**
 * Reading and writing files without losing a user's work. {@link TextFiles} reads and rewrites the user's source files,
 * and {@link FileIdentity} tells whether two paths lead to the same file. Read {@link OutputFolder} first, which writes
 * all generated files.
 */
package org.tactus.core.io;
