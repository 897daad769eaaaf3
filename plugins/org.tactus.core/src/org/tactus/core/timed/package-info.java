/**
 * Networks of timed automata, independent of the file format in which they are written. Translations fill a
 * {@link NetworkBuilder}, and the UPPAAL generator prints the result. Read {@link Network} first.
 */
package org.tactus.core.timed;
