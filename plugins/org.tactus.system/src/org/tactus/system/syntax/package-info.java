/**
 * Classifies the system language's tokens, and words the syntax errors. Read {@link TsysTokens} first: it tells where a
 * keyword is used as a name.
 */
package org.tactus.system.syntax;
