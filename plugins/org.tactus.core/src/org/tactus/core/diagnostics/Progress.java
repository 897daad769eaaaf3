package org.tactus.core.diagnostics;

/** Hears of long work as it goes on, and cancels it by throwing a {@link java.util.concurrent.CancellationException}. */
public interface Progress {
    Progress UNHEARD = what -> {};

    void report(String what);
}
