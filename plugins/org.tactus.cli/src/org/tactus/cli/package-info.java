/**
 * The command line {@code tactus}, with one picocli class for each command. A command reads its options, calls the
 * other bundles, and turns the result into output and an exit code. Read {@link Main} first.
 */
package org.tactus.cli;
