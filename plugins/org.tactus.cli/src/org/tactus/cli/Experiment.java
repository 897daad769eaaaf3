package org.tactus.cli;

import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import org.tactus.core.diagnostics.Diagnostic;

/** A program with its inputs and its end. The simulator and the C both get it from here, so they cannot differ on them. */
interface Experiment {
    /** Fails before anything is printed, if the simulator cannot even start. */
    Simulator load(Consumer<Diagnostic> warnings);

    /** The inputs in the one form that the virtual-time port reads. */
    String plainInputs();

    /** The port's options, but for its inputs. */
    List<String> portOptions(int actionTimeout);

    /** A simulation that is ready to run. */
    interface Simulator {
        /** Writes the trace, and the waveforms unless their writer is null. A fault throws a diagnostic. */
        void run(Writer trace, Writer waveforms);
    }
}
