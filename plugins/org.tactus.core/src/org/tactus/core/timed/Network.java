package org.tactus.core.timed;

import java.util.List;

/**
 * A network of timed automata, in the part of UPPAAL's language that free checkers also read: bounded integers, clocks
 * and binary channels. Declarations are global, and each automaton has one instance.
 *
 * @param notes lines that tell a reader what the model is
 */
public record Network(
        List<String> notes, List<Declaration> declarations, List<Automaton> automata, List<Query> queries) {

    /**
     * The name of a part of the network. The printer makes each name unique and legal. Two names are equal only if they
     * are the same instance.
     */
    public static final class Name implements Term {
        private final String wanted;
        private final boolean users;

        private Name(String wanted, boolean users) {
            this.wanted = wanted;
            this.users = users;
        }

        /** Returns a name that the user chose. In a clash, such a name is kept in preference to a generated name. */
        public static Name users(String name) {
            return new Name(name, true);
        }

        public static Name generated(String name) {
            return new Name(name, false);
        }

        public String wanted() {
            return wanted;
        }

        public boolean isUsers() {
            return users;
        }
    }

    /** What a declaration declares. */
    public enum Kind {
        CONSTANT,
        VARIABLE,
        CLOCK,
        CHANNEL
    }

    /** A global declaration. Only a constant or a variable has a range and a value. The comment may be empty. */
    public record Declaration(Kind kind, Name name, long minimum, long maximum, long value, String comment) {}

    /** A location of an automaton. In a committed location, no time passes and nothing else may happen first. */
    public record Location(Name name, List<Term> invariant, boolean committed) {}

    /** Sets a variable or a clock. */
    public record Update(Name target, Term value) {}

    /** An edge. The guard is a conjunction, and the channel may be null. */
    public record Edge(
            Location from, Location to, List<Term> guard, Name channel, boolean sends, List<Update> updates) {}

    /** A timed automaton. The first location is the initial location. */
    public record Automaton(Name name, List<Location> locations, List<Edge> edges) {}

    /** A property to verify: a formula under the quantifier {@code E<>}, {@code A[]} or {@code A[] not}. */
    public record Query(String quantifier, Term formula, String comment) {}
}
