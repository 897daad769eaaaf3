/**
 * Simulates continuous plants together with the software that controls them: threads, PsyC agents, Argos programs and
 * tasks. Read {@link CoSimulation} first, which alternates between the solver and each discrete {@link Participant}.
 */
package org.tactus.sim.plant;
