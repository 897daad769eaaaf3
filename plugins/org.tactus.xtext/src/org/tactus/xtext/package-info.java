/**
 * The support for Xtext that PsyC, Argos and the system language share: parsing, linking and syntax errors in plain
 * words. {@link SourceMap} and {@link Places} lead from a model back to the text that the user wrote. Read {@link
 * Parsing} first.
 */
package org.tactus.xtext;
