package org.tactus.sim.c;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.tactus.core.c.IntegerType;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;

/** Creates the diagnostics of a simulation, with the date, the agent or actor, and the call stack at which each fault occurs. */
public final class Faults {
    final CallStack calls = new CallStack();

    private final Consumer<Diagnostic> warnings;
    private final Set<Warning> warned = new HashSet<>();
    private final Wording wording;
    private Runner runner;
    private String name;
    private long date;

    private record Warning(Problem problem, Place place) {}

    /** The kinds of things that run C, each with the clause that says that its code goes on. */
    enum Runner {
        AGENT("agent ", "this action has not reached an advance"),
        ACTOR("actor ", "this job has not finished");

        private final String title;
        private final String unfinished;

        Runner(String title, String unfinished) {
            this.title = title;
            this.unfinished = unfinished;
        }
    }

    Faults(Consumer<Diagnostic> warnings, Wording wording) {
        this.wording = wording;
        this.warnings = warnings;
    }

    void enter(Runner kind, String running, long now) {
        runner = kind;
        name = running;
        date = now;
    }

    static String shortly(Place place) {
        return place.file().path().getFileName() + ":" + place.line();
    }

    private String when() {
        return runner == null ? "" : "at date " + wording.dates().apply(date) + ", in " + runner.title + name + ", ";
    }

    private String stack(Place place) {
        return calls.describe(place, runner == null ? null : runner.title + name);
    }

    DiagnosticException fault(Place place, String what) {
        return Problem.RUNTIME_FAULT.at(place, when(), what + stack(place)).toException();
    }

    DiagnosticException undefined(Place place, String what) {
        return fault(place, what + ", which C leaves undefined");
    }

    DiagnosticException outside(Place place, long index, long length) {
        return undefined(place, "index " + index + " is outside the elements 0 to " + (length - 1));
    }

    DiagnosticException tooOld(Place place, String variable, long age, long depth) {
        return fault(place, "'$[" + age + "]" + variable + "' is outside the consulted samples, 0 to " + depth);
    }

    DiagnosticException assertionFailed(Place place, String condition) {
        return Problem.ASSERTION_FAILED
                .at(place, when(), condition, stack(place))
                .toException();
    }

    DiagnosticException limit(Place place, String what, String limit) {
        return Problem.LIMIT.at(place, when() + what, limit + stack(place)).toException();
    }

    public DiagnosticException needsHost(Place place, String what) {
        return needsHost(new Unavailable(place, what, ""));
    }

    DiagnosticException needsHost(Unavailable lack) {
        // The compiled C would crash at a device's address.
        String remedy = lack.what.equals(Unavailable.HARDWARE) ? "give the hardware a stand-in" : wording.remedy();
        Diagnostic lacking = lack.why.isEmpty()
                ? Problem.NEEDS_HOST.at(lack.place, when(), lack.what, remedy, stack(lack.place))
                : Problem.NEEDS_UNREAD.at(lack.place, when(), lack.what, lack.why, remedy, stack(lack.place));
        return lacking.toException();
    }

    public DiagnosticException endless(Place place, long steps) {
        String what = runner == null ? "this code has not ended" : runner.unfinished;
        return Problem.ENDLESS_ACTION
                .at(place, when(), what, steps, wording.patience(), stack(place))
                .toException();
    }

    /** Returns the work of reporting an overflow at a place. That work is cheap after the first time. */
    Runnable overflow(Place place, IntegerType type) {
        return new Runnable() {
            private boolean reported;

            @Override
            public void run() {
                if (!reported) {
                    reported = true;
                    warn(Problem.SIGNED_OVERFLOW, place, () -> new Object[] {when(), type.spelling(), stack(place)});
                }
            }
        };
    }

    void skippedWrite(Place place, String callee) {
        warn(Problem.HOST_MAY_WRITE, place, () -> new Object[] {callee, wording.remedy()});
    }

    void flooded(Place place) {
        warn(Problem.HOST_FLOOD, place, () -> new Object[] {when(), Limits.PRINTED_BYTES, stack(place)});
    }

    void skipped(Place place, Unavailable lack) {
        warn(Problem.HOST_SKIPPED, place, () -> new Object[] {when(), lack.explanation() + stack(lack.place)});
    }

    /** Warns of an outcome that C leaves to the compiler. {@code what} is a clause. */
    void unspecified(Place place, String what) {
        warn(Problem.UNSPECIFIED, place, () -> new Object[] {when(), what, stack(place)});
    }

    private void warn(Problem problem, Place place, Supplier<Object[]> arguments) {
        if (warned.add(new Warning(problem, place))) {
            warnings.accept(problem.at(place, arguments.get()));
        }
    }
}
