/**
 * Generates C for the actors and controllers of a system. The printers produce tables for the kernel, whose C files are
 * in the folder {@code runtime}. Read {@code SystemGenerator} first.
 */
package org.tactus.codegen.c.system;
