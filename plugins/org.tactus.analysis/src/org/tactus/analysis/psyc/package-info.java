/**
 * Analyses a PsyC application over every path through its branches: schedulability, static tables, chain latencies and
 * exclusions. {@link LongWidth} also finds the computations that depend on the width of a C long. Read
 * {@link DeploymentAnalysis} first, which runs the timing analyses for a system. Those analyses build on
 * {@link Actions}, which lists the actions that an agent can perform. {@link CoreAnalysis} decides one core, with
 * {@link Schedulability} or {@link FixedPriorities}.
 */
package org.tactus.analysis.psyc;
