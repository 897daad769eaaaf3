/**
 * Runs the C of a PsyC application over a checked {@link Memory}, and knows nothing of clocks or scheduling. A
 * {@link Machine} holds the whole state. {@link ExpressionCompiler} turns the expressions of agents into closures, and
 * {@link FunctionCompiler} turns the user's C functions into JVM code. Both apply the same {@link Operations}.
 */
package org.tactus.sim.c;
