package org.tactus.xtext.live;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.tactus.xtext.Lexeme;

/** Finds a shortest way to change one list of tokens into another, with Myers's difference algorithm. */
final class TokenDiff {
    /** The search needs memory in the square of the number of edits. Past this number, all tokens count as changed. */
    private static final int MOST_EDITS = 4000;

    private static final List<String> STATEMENT_ENDS = List.of(";", "{", "}");

    /** The old tokens from {@code from} up to {@code to} give way to the added tokens. */
    record Change(int from, int to, List<String> added) {}

    /** A change, and the index of its added tokens in the new list. */
    record Hunk(Change change, int at) {}

    private final List<String> before;
    private final List<String> after;
    /** For each number of edits, and each diagonal that they reach, the furthest index into the old list. */
    private final List<int[]> reach = new ArrayList<>();

    private TokenDiff(List<Lexeme> before, List<Lexeme> after) {
        this.before = before.stream().map(Lexeme::text).toList();
        this.after = after.stream().map(Lexeme::text).toList();
    }

    static List<Hunk> between(List<Lexeme> before, List<Lexeme> after) {
        return new TokenDiff(before, after).search();
    }

    /** The entry {@code step} of a row belongs to the paths with that many deletions. The other edits insert. */
    private List<Hunk> search() {
        for (int edits = 0; edits <= MOST_EDITS; edits++) {
            int[] row = new int[edits + 1];
            reach.add(row);
            for (int step = 0; step <= edits; step++) {
                int x = edits == 0 ? 0 : inserts(edits, step) ? reach(edits - 1, step) : reach(edits - 1, step - 1) + 1;
                int y = x - (2 * step - edits);
                while (x < before.size() && y < after.size() && before.get(x).equals(after.get(y))) {
                    x++;
                    y++;
                }
                row[step] = x;
                if (x == before.size() && y == after.size()) {
                    return hunks(edits, step);
                }
            }
        }
        return List.of(hunk(0, before.size(), 0, after.size()));
    }

    private int reach(int edits, int step) {
        return reach.get(edits)[step];
    }

    private boolean inserts(int edits, int step) {
        return step == 0 || step < edits && reach(edits - 1, step - 1) < reach(edits - 1, step);
    }

    /** Walks the path backwards, and joins adjacent edits into ranges: two indices for each list. */
    private List<Hunk> hunks(int allEdits, int deletions) {
        Deque<int[]> ranges = new ArrayDeque<>();
        int step = deletions;
        for (int edits = allEdits; edits > 0; edits--) {
            int deleted = inserts(edits, step) ? 0 : 1;
            step -= deleted;
            int x = reach(edits - 1, step);
            int y = x - (2 * step - (edits - 1));
            int[] next = ranges.peekFirst();
            if (next != null && next[0] == x + deleted) {
                next[0] = x;
                next[2] = y;
            } else {
                ranges.addFirst(new int[] {x, x + deleted, y, y + 1 - deleted});
            }
        }
        List<Hunk> hunks = new ArrayList<>();
        int earliest = 0;
        for (int[] range : ranges) {
            int shift = shiftToStatement(range, earliest);
            hunks.add(hunk(range[0] - shift, range[1] - shift, range[2] - shift, range[3] - shift));
            earliest = range[1] - shift;
        }
        return hunks;
    }

    /**
     * The search begins a change as late as it can, which is inside the next statement when that statement begins like
     * the added or removed statement. Returns how many tokens earlier the same change begins at a statement.
     */
    private int shiftToStatement(int[] range, int earliest) {
        for (int shift = 0; range[0] - shift > earliest; shift++) {
            if (STATEMENT_ENDS.contains(before.get(range[0] - shift - 1))) {
                return shift;
            }
            if (!before.get(range[1] - shift - 1).equals(after.get(range[3] - shift - 1))) {
                break;
            }
        }
        return 0;
    }

    private Hunk hunk(int from, int to, int addedFrom, int addedTo) {
        return new Hunk(new Change(from, to, after.subList(addedFrom, addedTo)), addedFrom);
    }
}
