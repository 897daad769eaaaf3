package org.tactus.run;

import java.io.PrintWriter;
import java.io.Writer;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.trace.CsvTrace;
import org.tactus.core.trace.TraceRows;

/** Receives the results of a simulation, of a compiled program or of an analysis. */
public interface RunOutput {
    /** Starts a trace, and returns the receiver of the trace's rows. */
    default TraceRows rows() {
        return new CsvTrace(out());
    }

    /** Returns the writer for results. */
    Writer out();

    /** Returns the writer for what a compiler or a compiled program prints as errors. */
    PrintWriter err();

    void report(Diagnostic diagnostic);

    /** Gives the user a message that refers to no place in a file. */
    void notice(String message);
}
