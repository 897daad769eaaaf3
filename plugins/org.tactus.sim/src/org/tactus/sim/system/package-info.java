/**
 * Simulates the actors and controllers of a system in virtual time, with the bus that connects them. Each task runs
 * behind an {@link InterfaceAutomaton}, which latches its inputs and sends its outputs. Read {@link SystemSimulation}
 * first.
 */
package org.tactus.sim.system;
