/**
 * The token source of the generated PsyC parser. {@link PsycTokenSource} is the only class here that is not generated.
 * It gives the parser classified tokens in place of the generated lexer's tokens.
 */
package org.tactus.psyc.parser.antlr;
