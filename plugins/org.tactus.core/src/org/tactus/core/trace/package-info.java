/**
 * The formats of the data that goes into a run and comes out of it. Read {@link InputTable} first, which reads an
 * inputs file. {@link CsvTrace} and {@link VcdWriter} write traces.
 */
package org.tactus.core.trace;
