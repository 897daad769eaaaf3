package org.tactus.core.timed;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.timed.Network.Kind;
import org.tactus.core.timed.Network.Name;

/** Puts a network of timed automata together. */
public final class NetworkBuilder {
    /** UPPAAL's zones store each bound doubled in 32 bits, and add bounds without a check for overflow. */
    public static final long LARGEST_TIME = (1 << 28) - 1;

    /** The limit for integers that no clock is compared with. The sum of two such integers still fits 32 bits. */
    private static final long LARGEST_COUNT = 1_000_000_000;

    private final List<String> notes = new ArrayList<>();
    private final List<Network.Declaration> declarations = new ArrayList<>();
    private final List<AutomatonBuilder> automata = new ArrayList<>();
    private final List<Network.Query> queries = new ArrayList<>();

    /** Returns a count as a long. Throws a diagnostic when the count is too large for UPPAAL. */
    public static long fitting(BigInteger value, String what, Place place, String remedy) {
        return atMost(LARGEST_COUNT, value, what, place, remedy);
    }

    /** Works like {@link #fitting} for a value that a clock is compared with, directly or through a variable. */
    public static long fittingTime(BigInteger value, String what, Place place, String remedy) {
        return atMost(LARGEST_TIME, value, what, place, remedy);
    }

    private static long atMost(long largest, BigInteger value, String what, Place place, String remedy) {
        if (value.compareTo(BigInteger.valueOf(largest)) > 0) {
            throw Problem.UPPAAL_REFUSED.at(place, what, value, largest, remedy).toException();
        }
        return value.longValue();
    }

    public void note(String... lines) {
        notes.addAll(List.of(lines));
    }

    public Name constant(String name, long value, String comment) {
        return declare(Kind.CONSTANT, Name.generated(name), value, value, value, comment);
    }

    public Name variable(String name, long minimum, long maximum, long initial, String comment) {
        return declare(Kind.VARIABLE, Name.generated(name), minimum, maximum, initial, comment);
    }

    public Name flag(String name, String comment) {
        return variable(name, 0, 1, 0, comment);
    }

    public Name clock(String name, String comment) {
        return declare(Kind.CLOCK, Name.generated(name), 0, 0, 0, comment);
    }

    public Name channel(Name name, String comment) {
        return declare(Kind.CHANNEL, name, 0, 0, 0, comment);
    }

    private Name declare(Kind kind, Name name, long minimum, long maximum, long value, String comment) {
        declarations.add(new Network.Declaration(kind, name, minimum, maximum, value, comment));
        return name;
    }

    public AutomatonBuilder automaton(Name name) {
        automata.add(new AutomatonBuilder(name));
        return automata.get(automata.size() - 1);
    }

    public void possibly(Term formula, String comment) {
        queries.add(new Network.Query("E<>", formula, comment));
    }

    public void always(Term formula, String comment) {
        queries.add(new Network.Query("A[]", formula, comment));
    }

    public void never(Term formula, String comment) {
        queries.add(new Network.Query("A[] not", formula, comment));
    }

    public Network build() {
        List<Network.Query> all = new ArrayList<>(queries);
        if (!automata.isEmpty()) {
            all.add(0, new Network.Query("A[]", new Term.Word("not deadlock"), "Time never stops."));
        }
        return new Network(
                notes,
                declarations,
                automata.stream().map(AutomatonBuilder::build).toList(),
                all);
    }
}
