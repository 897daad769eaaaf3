/**
 * C's typing rules, which the lowering of PsyC and the reader of host C share. The rules make every silent conversion
 * explicit. {@link org.tactus.psyc.typing.TypingContext} says how strict the rules are, and where their problems go.
 */
package org.tactus.psyc.typing;
