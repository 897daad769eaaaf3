/**
 * Follows data through an agent. {@link DataFlows} is the entry. It gives a {@link Link}, which says for each action
 * how the stamps of one input pass to one output. Behind it, {@link Summary} explores the agent's actions without
 * dates, {@link Executor} and {@link Evaluator} run the code on symbolic values, and {@link Memory} holds the objects.
 */
package org.tactus.analysis.flow;
