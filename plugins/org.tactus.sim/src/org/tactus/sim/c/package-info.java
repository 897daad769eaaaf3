/**
 * Interprets the C expressions of a PsyC application, by compiling them into closures over a checked {@link Memory}.
 * The package knows nothing of clocks or scheduling, and never runs host C. Read {@link ExpressionCompiler} first.
 */
package org.tactus.sim.c;
