/**
 * The target {@code posix}, which adds a real-time port to the C of a PsyC application or of a system. The folder
 * {@code runtime} holds the port's C files. Read {@link PosixBackEnd} first.
 */
package org.tactus.codegen.posix;
