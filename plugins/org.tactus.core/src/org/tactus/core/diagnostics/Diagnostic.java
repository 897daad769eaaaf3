package org.tactus.core.diagnostics;

/** One problem at one place. */
public record Diagnostic(Problem problem, Place place, String message) {
    public String code() {
        return problem.code();
    }

    public Severity severity() {
        return problem.severity();
    }

    public boolean isError() {
        return severity() == Severity.ERROR;
    }

    /** For work that cannot go on past this problem. */
    public DiagnosticException toException() {
        return new DiagnosticException(this);
    }

    @Override
    public String toString() {
        return place + ": " + severity() + ": " + message + " [" + code() + "]";
    }
}
