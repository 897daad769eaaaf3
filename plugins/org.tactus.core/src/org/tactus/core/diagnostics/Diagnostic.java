package org.tactus.core.diagnostics;

import java.util.List;

/** One problem at one place. The arguments fill the gaps in the problem's message, and tell a quick fix what to do. */
public record Diagnostic(Problem problem, Place place, List<String> arguments) {
    public String message() {
        String origin = place.expansion() == null ? "" : place.expansion().origin();
        return problem.message(arguments.toArray()) + (origin.isEmpty() ? "" : " (" + origin + ")");
    }

    public Diagnostic movedTo(Place other) {
        return new Diagnostic(problem, other, arguments);
    }

    public String code() {
        return problem.code();
    }

    public Severity severity() {
        return problem.severity();
    }

    public boolean isError() {
        return severity() == Severity.ERROR;
    }

    /** Returns an exception to throw when the work cannot continue past this problem. */
    public DiagnosticException toException() {
        return new DiagnosticException(this);
    }

    @Override
    public String toString() {
        return place + ": " + severity() + ": " + message() + " [" + code() + "]";
    }
}
