/**
 * Splits PsyC into tokens, and words the syntax errors. {@link Scanner} makes the tokens for both the preprocessor and
 * the parser. Read {@link TokenClassifier} first: it decides which names are types and which words are keywords.
 */
package org.tactus.psyc.syntax;
