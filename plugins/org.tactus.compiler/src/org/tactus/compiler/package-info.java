/**
 * The compiler that the command line, the editors and the builder share. It finds the programs at some paths, applies
 * their project's settings, checks them with their language's front end, and runs the chosen targets. Read
 * {@link Pipeline} first.
 */
package org.tactus.compiler;
