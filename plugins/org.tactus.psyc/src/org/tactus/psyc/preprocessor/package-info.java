/**
 * The C preprocessor for PsyC files: includes, macros and conditions. Its output is a text for the parser, with a map
 * back to the places that the user wrote. Read {@link Preprocessor} first.
 */
package org.tactus.psyc.preprocessor;
