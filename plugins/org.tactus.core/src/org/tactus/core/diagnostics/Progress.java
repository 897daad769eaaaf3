package org.tactus.core.diagnostics;

/**
 * Receives reports during long work. A receiver cancels the work by throwing a
 * {@link java.util.concurrent.CancellationException}.
 */
public interface Progress {
    Progress UNHEARD = what -> {};

    void report(String what);
}
