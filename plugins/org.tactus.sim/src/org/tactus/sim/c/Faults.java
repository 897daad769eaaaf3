package org.tactus.sim.c;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.tactus.core.c.IntegerType;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;

/** Creates the diagnostics of a simulation, with the date and the agent at which each fault occurs. */
public final class Faults {
    private final Consumer<Diagnostic> warnings;
    private final Set<Place> warned = new HashSet<>();
    private String agent;
    private long date;

    public Faults(Consumer<Diagnostic> warnings) {
        this.warnings = warnings;
    }

    public void enter(String running, long now) {
        agent = running;
        date = now;
    }

    private String when() {
        return agent == null ? "" : "at date " + date + ", in agent " + agent + ", ";
    }

    DiagnosticException undefined(Place place, String what) {
        return Problem.RUNTIME_FAULT
                .at(place, when(), what + ", which C leaves undefined")
                .toException();
    }

    DiagnosticException tooOld(Place place, String variable, long age, long depth) {
        String what = "'$[" + age + "]" + variable + "' is outside the consulted samples, 0 to " + depth;
        return Problem.RUNTIME_FAULT.at(place, when(), what).toException();
    }

    public DiagnosticException needsHost(Place place, String what) {
        return Problem.NEEDS_HOST.at(place, when(), what).toException();
    }

    public DiagnosticException endless(Place place, long steps) {
        return Problem.ENDLESS_ACTION.at(place, when(), steps).toException();
    }

    void overflow(Place place, IntegerType type) {
        if (warned.add(place)) {
            warnings.accept(Problem.SIGNED_OVERFLOW.at(place, when(), type.spelling()));
        }
    }

    void skippedWrite(Place place, String callee) {
        if (warned.add(place)) {
            warnings.accept(Problem.HOST_MAY_WRITE.at(place, callee));
        }
    }
}
