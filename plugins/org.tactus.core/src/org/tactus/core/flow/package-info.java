/**
 * The control flow of a PsyC agent, and the timing that follows from it. {@link FlowGraph} holds the steps of the
 * agent, {@link Schedule} finds the agent's actions and their constraints, and {@link Unfolding} turns the constraints
 * into source ticks. The package also checks that time passes in every agent. Read {@link Schedule} first.
 */
package org.tactus.core.flow;
