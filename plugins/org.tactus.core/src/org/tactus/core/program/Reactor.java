package org.tactus.core.program;

import java.util.Set;
import org.tactus.core.argos.Circuit;
import org.tactus.core.argos.TimingModel;
import org.tactus.core.diagnostics.Place;

/**
 * A checked Argos program, which the simulator and the generators read.
 *
 * @param name the name of the program's file
 * @param program the name that the program declares
 * @param circuit the ordered circuit, with every {@code run} expanded
 * @param levels the inputs that an FMU takes to be present for as long as they are true
 */
public record Reactor(
        String name, String program, Circuit circuit, Set<String> levels, TimingModel timingModel, Place place)
        implements CheckedProgram {}
