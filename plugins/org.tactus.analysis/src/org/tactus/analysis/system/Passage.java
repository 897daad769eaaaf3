package org.tactus.analysis.system;

/**
 * How the value of one input gets through a task to some of its outputs.
 *
 * @param jobs the most jobs that follow the reading job before the outputs depend on the value
 * @param why the reason if the value is cut off or hidden, as a clause
 */
record Passage(Passage.Kind kind, int jobs, String why) {
    static final Passage NONE = new Passage(Kind.NONE, 0, "");

    /** The outcomes, of which each is worse than those before it. */
    enum Kind {
        /** The outputs never depend on the input. */
        NONE,
        SURE,
        /** Tactus cannot follow the value. */
        HIDDEN,
        /** Some runs keep the value from the outputs for ever. */
        CUT
    }

    static Passage after(int jobs) {
        return new Passage(Kind.SURE, jobs, "");
    }

    static Passage hidden(String why) {
        return new Passage(Kind.HIDDEN, 0, why);
    }

    static Passage cut(String why) {
        return new Passage(Kind.CUT, 0, why);
    }

    Passage worse(Passage other) {
        return other.kind.compareTo(kind) > 0 || other.kind == kind && other.jobs > jobs ? other : this;
    }
}
