/**
 * Analyses the circuit of an Argos program with binary decision diagrams (BDDs). {@link Ordering} sorts the equations
 * and solves their cycles, and {@link Flattening} builds the minimal Mealy machine. Read {@link ReactionCheck} first:
 * it decides whether a program has exactly one reaction to every input.
 */
package org.tactus.analysis.argos;
