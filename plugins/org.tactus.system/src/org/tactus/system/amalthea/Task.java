package org.tactus.system.amalthea;

import java.util.List;

/** A periodic task. Its times are in nanoseconds, and its deadline is at most its period. */
final class Task {
    final Element element;
    final List<Step> steps;
    final long period;
    final long offset;
    long deadline;

    Task(Element element, List<Step> steps, long period, long offset) {
        this.element = element;
        this.steps = steps;
        this.period = period;
        this.offset = offset;
        this.deadline = period;
    }

    /** Returns whether the agent publishes before its period ends, and then waits in a second action. */
    boolean endsEarly() {
        return deadline < period;
    }
}
