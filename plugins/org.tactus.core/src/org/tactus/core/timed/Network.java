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

    /** The name of something. The printer makes it unique and legal; two names are the same only as one instance. */
    public static final class Name implements Term {
        private final String wanted;
        private final boolean users;

        private Name(String wanted, boolean users) {
            this.wanted = wanted;
            this.users = users;
        }

        /** A name that the user chose, which is kept in preference to a generated one. */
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

    /** Only a constant or a variable has a range and a value. The comment may be empty. */
    public record Declaration(Kind kind, Name name, long minimum, long maximum, long value, String comment) {}

    /** A place where an automaton can be. In a committed one, no time passes and nothing else may happen first. */
    public record Location(Name name, List<Term> invariant, boolean committed) {}

    /** Sets a variable or a clock. */
    public record Update(Name target, Term value) {}

    /** An edge. Its guard is a conjunction; its channel may be null. */
    public record Edge(
            Location from, Location to, List<Term> guard, Name channel, boolean sends, List<Update> updates) {}

    /** The first location is the initial one. */
    public record Automaton(Name name, List<Location> locations, List<Edge> edges) {}

    /** A property: {@code E<>}, {@code A[]} or {@code A[] not}, and what it is about. */
    public record Query(String quantifier, Term formula, String comment) {}
}
