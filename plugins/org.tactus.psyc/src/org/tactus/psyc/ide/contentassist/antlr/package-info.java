/**
 * The token source of the generated parser for completion. {@link PsycTokenSource} is the only class here that is not
 * generated. It classifies the tokens before the caret.
 */
package org.tactus.psyc.ide.contentassist.antlr;
