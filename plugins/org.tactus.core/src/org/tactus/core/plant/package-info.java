/**
 * The intermediate form of the parts of a system that only the simulator runs: plants, threads, embedded Argos
 * programs, connections and faults. Read {@link CoSimulationModel} first.
 */
package org.tactus.core.plant;
