/**
 * Simulates Argos programs, and writes their traces and waveforms. Read {@link Kernel} first, which computes one
 * reaction and knows nothing of time. {@link ReactorSimulation} runs a kernel under the program's timing model.
 */
package org.tactus.sim.argos;
