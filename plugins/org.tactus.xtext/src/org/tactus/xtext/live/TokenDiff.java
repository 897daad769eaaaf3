package org.tactus.xtext.live;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds a shortest way to change one list of tokens into another, with Myers's difference algorithm. */
final class TokenDiff {
    static final int UNMATCHED = -1;

    /** The search needs memory in the square of the number of edits. Past this number, all tokens count as changed. */
    private static final int MOST_EDITS = 4000;

    /** The old tokens from {@code from} up to {@code to} give way to the new ones from {@code at} up to {@code end}. */
    record Hunk(int from, int to, int at, int end) {
        boolean removes() {
            return from < to;
        }

        boolean adds() {
            return at < end;
        }
    }

    private final List<?> before;
    private final List<?> after;
    /** The indices of the tokens that occur in the other list too. The search leaves out the rest. */
    private final int[] old;

    private final int[] fresh;
    /** For each number of edits, and each diagonal that they reach, the furthest index into {@link #old}. */
    private final List<int[]> reach = new ArrayList<>();

    private TokenDiff(List<?> before, List<?> after) {
        this.before = before;
        this.after = after;
        this.old = shared(before, after);
        this.fresh = shared(after, before);
    }

    /** Returns for each old token its index in the new list, or {@link #UNMATCHED}. */
    static int[] match(List<?> before, List<?> after) {
        return new TokenDiff(before, after).search();
    }

    /** Returns the changes that lie between the matched tokens. */
    static List<Hunk> hunks(int[] match, int newSize) {
        List<Hunk> hunks = new ArrayList<>();
        int from = 0;
        int at = 0;
        for (int to = 0; to <= match.length; to++) {
            int end = to < match.length ? match[to] : newSize;
            if (end != UNMATCHED) {
                if (from < to || at < end) {
                    hunks.add(new Hunk(from, to, at, end));
                }
                from = to + 1;
                at = end + 1;
            }
        }
        return hunks;
    }

    /** Also matches the tokens of a hunk that have the same text but belong to different elements. */
    static void matchTexts(int[] match, Hunk hunk, List<Token> before, List<Token> after) {
        int[] inner = match(Token.texts(before, hunk.from, hunk.to), Token.texts(after, hunk.at, hunk.end));
        for (int index = 0; index < inner.length; index++) {
            match[hunk.from + index] = inner[index] == UNMATCHED ? UNMATCHED : hunk.at + inner[index];
        }
    }

    private static int[] shared(List<?> tokens, List<?> others) {
        Set<?> known = new HashSet<>(others);
        return IntStream.range(0, tokens.size())
                .filter(index -> known.contains(tokens.get(index)))
                .toArray();
    }

    /** The entry {@code step} of a row belongs to the paths with that many deletions. The other edits insert. */
    private int[] search() {
        int[] match = new int[before.size()];
        Arrays.fill(match, UNMATCHED);
        for (int edits = 0; edits <= MOST_EDITS; edits++) {
            int[] row = new int[edits + 1];
            reach.add(row);
            for (int step = 0; step <= edits; step++) {
                int x = start(edits, step);
                int y = x - (2 * step - edits);
                while (x < old.length && y < fresh.length && before.get(old[x]).equals(after.get(fresh[y]))) {
                    x++;
                    y++;
                }
                row[step] = x;
                if (x == old.length && y == fresh.length) {
                    walkBack(edits, step, match);
                    return match;
                }
            }
        }
        return match;
    }

    /** Returns where a path stands just after its last edit. */
    private int start(int edits, int step) {
        return edits == 0 ? 0 : inserts(edits, step) ? reach(edits - 1, step) : reach(edits - 1, step - 1) + 1;
    }

    private int reach(int edits, int step) {
        return reach.get(edits)[step];
    }

    private boolean inserts(int edits, int step) {
        return step == 0 || step < edits && reach(edits - 1, step - 1) < reach(edits - 1, step);
    }

    private void walkBack(int allEdits, int deletions, int[] match) {
        int step = deletions;
        for (int edits = allEdits; edits >= 0; edits--) {
            for (int x = start(edits, step); x < reach(edits, step); x++) {
                match[old[x]] = fresh[x - (2 * step - edits)];
            }
            step -= inserts(edits, step) ? 0 : 1;
        }
    }
}
