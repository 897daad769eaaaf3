/**
 * Classifies Argos's tokens, and words the syntax errors. Read {@link ArgosTokens} first: it tells where a keyword is
 * used as a name.
 */
package org.tactus.argos.syntax;
