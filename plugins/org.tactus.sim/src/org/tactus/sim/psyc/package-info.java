/**
 * Simulates a PsyC application in logical time, and writes its trace and waveforms. The package schedules the agents
 * and holds their channels, while {@code org.tactus.sim.c} evaluates their expressions. Read {@link Simulation} first.
 */
package org.tactus.sim.psyc;
