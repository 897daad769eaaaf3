package org.tactus.core.argos;

import java.util.List;
import java.util.stream.Stream;

/**
 * The memory of one automaton: its state, and the count of that state's timer. After a reaction, the automaton restarts
 * if {@code restarts} holds, or else takes the first move that holds, or else counts if {@code counts} holds.
 * Restarting and moving set the count to 0.
 *
 * @param largestCount the largest count of a timer, or 0 when the automaton needs no counter
 */
public record Register(
        String name,
        List<String> states,
        int initial,
        int largestCount,
        Formula restarts,
        List<Move> moves,
        Formula counts) {

    /** A change of state. */
    public record Move(Formula when, int target) {}

    /** Returns the restart followed by the moves. The automaton takes the first change whose condition holds. */
    public List<Move> changes() {
        return Stream.concat(Stream.of(new Move(restarts, initial)), moves.stream())
                .toList();
    }

    public List<Formula> formulas() {
        return Stream.concat(Stream.of(restarts, counts), moves.stream().map(Move::when))
                .toList();
    }
}
