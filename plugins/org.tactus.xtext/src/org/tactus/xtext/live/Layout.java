package org.tactus.xtext.live;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.tactus.core.diagnostics.Place;
import org.tactus.xtext.SourceMap;
import org.tactus.xtext.live.TokenDiff.Hunk;

/** Writes changed tokens into a loaded text, with the printer's blanks and the file's own indentation and line ends. */
final class Layout {
    private record Replacement(int from, int to, String text) {}

    /** New text of up to this many characters is not broken into lines inside a block that stands on one line. */
    private static final int SHORT_TEXT = 80;

    private final LoadedText loaded;
    private final PrintedText model;
    private final String text;
    /** For each loaded token, its index in the changed model. */
    private final int[] match;
    /** For each of the printer's levels, the file's indentation of the loaded tokens that start a line there. */
    private final Map<Integer, NavigableMap<Integer, String>> indentations = new HashMap<>();

    private final List<Replacement> replacements = new ArrayList<>();

    Layout(LoadedText loaded, PrintedText model, int[] match) {
        this.loaded = loaded;
        this.model = model;
        this.text = loaded.file().text();
        this.match = match;
        for (int token = 0; token < match.length; token++) {
            if (startsLine(token)) {
                int start = loaded.startOf(token);
                indentations
                        .computeIfAbsent(oldLevel(token), level -> new TreeMap<>())
                        .put(token, text.substring(blanksBefore(start), start));
            }
        }
    }

    MacroNames.Draft apply(List<Hunk> hunks) throws Obstacle {
        for (Hunk hunk : hunks) {
            if (hunk.removes()) {
                replace(hunk);
            } else {
                insert(hunk);
            }
        }
        reindent();
        StringBuilder result = new StringBuilder();
        BitSet added = new BitSet();
        int done = 0;
        // A macro that repeats its argument gives one replacement twice.
        for (Replacement each : replacements.stream()
                .distinct()
                .sorted(Comparator.comparingInt(Replacement::from))
                .toList()) {
            if (each.from < done && !loaded.text(each.from, done).isBlank()) {
                throw Obstacle.macro();
            }
            append(result, loaded.text(done, each.from));
            int start = result.length();
            append(result, each.text.replace("\n", loaded.file().lineEnd()));
            added.set(start, result.length());
            done = Math.max(done, each.to);
        }
        append(result, text.substring(done));
        return new MacroNames.Draft(result.toString(), added, hunks);
    }

    private static void append(StringBuilder result, String more) {
        boolean joins = !result.isEmpty()
                && !more.isEmpty()
                && ModelPrinter.wouldJoin(result.charAt(result.length() - 1), more.charAt(0));
        result.append(joins ? " " : "").append(more);
    }

    private void insert(Hunk hunk) throws Obstacle {
        int next = hunk.from();
        String before = gap(hunk, hunk.at());
        String after = gap(hunk, hunk.end());
        boolean leadsNext = !model.startsLine(hunk.end()) && (model.startsLine(hunk.at()) || after.isEmpty());
        if (leadsNext && !before.isEmpty() && loaded.isInFile(next) && isPrefix(hunk)) {
            int start = loaded.startOf(next);
            replacements.add(new Replacement(start, start, added(hunk) + after));
        } else if (!loaded.isInFile(next - 1)) {
            insertAbove(hunk);
        } else if (model.startsLine(hunk.at())) {
            insertLines(hunk);
        } else {
            int end = loaded.endOf(next - 1);
            boolean continues = !model.startsLine(hunk.end()) && blanksAfter(end) == loaded.startOf(next);
            replacements.add(new Replacement(
                    end, continues ? blanksAfter(end) : end, before + added(hunk) + (continues ? after : "")));
        }
    }

    /** A closing token such as a semicolon has no blank before it either, but new text belongs to what precedes. */
    private boolean isPrefix(Hunk hunk) {
        return model.startsLine(hunk.at())
                || !";,)]:".contains(model.tokens.get(hunk.end()).text());
    }

    /** A comment at the end of a line stays with the code on that line. A block on one line stays on one line. */
    private void insertLines(Hunk hunk) {
        int end = loaded.endOf(hunk.from() - 1);
        int lineEnd = SurroundingText.endOfLine(text, end);
        String added = added(hunk);
        String oneLine = added.replaceAll("\\n\\s*", " ");
        if (lineEnd >= 0) {
            replacements.add(new Replacement(lineEnd, lineEnd, gap(hunk, hunk.at()) + added));
        } else if (added.contains("\n") && oneLine.length() > SHORT_TEXT) {
            replacements.add(
                    new Replacement(end, blanksAfter(end), gap(hunk, hunk.at()) + added + gap(hunk, hunk.end())));
        } else {
            replacements.add(new Replacement(end, blanksAfter(end), " " + oneLine + " "));
        }
    }

    /** Inserts where no token of the file comes just before: at the start of the file, or after an included file. */
    private void insertAbove(Hunk hunk) throws Obstacle {
        int next = hunk.from();
        if (next == match.length) {
            String before = text.isEmpty() || text.endsWith("\n") ? "" : "\n";
            replacements.add(new Replacement(text.length(), text.length(), before + added(hunk) + "\n"));
            return;
        }
        int start = loaded.isInFile(next) ? loaded.startOf(next) : loaded.includeOf(next);
        if (next > 0 && !loaded.isInFile(next) && loaded.includeOf(next - 1) == start) {
            throw Obstacle.header();
        }
        int gapStart = Math.min(start, loaded.endOf(next - 1));
        if (SurroundingText.changesBranch(loaded.text(gapStart, start))) {
            throw Obstacle.conditional();
        }
        start = SurroundingText.startOfComments(text, gapStart, start);
        String after = model.startsLine(hunk.end()) ? gap(hunk, hunk.end()) : "\n";
        replacements.add(new Replacement(start, start, added(hunk) + after));
    }

    /** Removes each run of tokens that has only white space inside. The comments and directives between runs stay. */
    private void replace(Hunk hunk) throws Obstacle {
        List<Replacement> runs = new ArrayList<>();
        for (int token = hunk.from(); token < hunk.to(); token++) {
            Place place = removable(token, hunk);
            Replacement last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
            if (last != null
                    && place.offset() >= last.from
                    && loaded.text(last.to, place.offset()).isBlank()) {
                runs.set(runs.size() - 1, new Replacement(last.from, Math.max(last.to, place.end()), ""));
            } else {
                runs.add(new Replacement(place.offset(), place.end(), ""));
            }
        }
        for (Replacement run : runs) {
            replacements.add(hunk.adds() && run == runs.get(0) ? exchange(run, hunk) : removal(run, hunk));
        }
    }

    /** The use of a macro goes only as a whole. New text replaces that use only together with text around the use. */
    private Place removable(int token, Hunk hunk) throws Obstacle {
        SourceMap.Invocation use = loaded.invocationOf(token);
        boolean goesWhole = use != null
                && loaded.invocationOf(hunk.from() - 1) != use
                && loaded.invocationOf(hunk.to()) != use
                && (!hunk.adds()
                        || loaded.invocationOf(hunk.from()) != use
                        || loaded.invocationOf(hunk.to() - 1) != use);
        Place place = goesWhole ? use.site() : loaded.placeOf(token);
        if (place.expansion() != null) {
            throw Obstacle.macro();
        }
        return place;
    }

    /** The user's blanks around new text stay, unless the printer sets the new text otherwise than the old. */
    private Replacement exchange(Replacement run, Hunk hunk) {
        boolean before =
                isSetOtherwise(hunk.from(), hunk.at()) && blanksBefore(run.from) == loaded.endOf(hunk.from() - 1);
        boolean after = isSetOtherwise(hunk.to(), hunk.end()) && blanksAfter(run.to) == loaded.startOf(hunk.to());
        return new Replacement(
                before ? blanksBefore(run.from) : run.from,
                after ? blanksAfter(run.to) : run.to,
                (before ? gap(hunk, hunk.at()) : "") + added(hunk) + (after ? gap(hunk, hunk.end()) : ""));
    }

    private boolean isSetOtherwise(int token, int printed) {
        int old = token < match.length ? loaded.printedAs()[token] : TokenDiff.UNMATCHED;
        return old != TokenDiff.UNMATCHED
                && loaded.original().gap(old).isEmpty() != model.gap(printed).isEmpty();
    }

    private Replacement removal(Replacement run, Hunk hunk) {
        int from = blanksBefore(run.from);
        int to = blanksAfter(run.to);
        if (isLineStart(from) && isLineEnd(to)) {
            int next = nextLine(to);
            boolean followsEmptyLine = from == 0 || isLineStart(blanksBefore(previousLineEnd(from)));
            if (followsEmptyLine && next == text.length()) {
                return new Replacement(from == 0 ? 0 : blanksBefore(previousLineEnd(from)), next, "");
            }
            boolean isDoubled = followsEmptyLine && isLineEnd(blanksAfter(next));
            return new Replacement(from, isDoubled ? nextLine(blanksAfter(next)) : next, "");
        }
        if (isLineStart(from)) {
            return new Replacement(run.from, to, "");
        }
        if (isLineEnd(to)) {
            return new Replacement(from, to, "");
        }
        boolean isTight = model.gap(hunk.end()).isEmpty() && to == loaded.startOf(hunk.to());
        return new Replacement(from, to, isTight ? "" : " ");
    }

    /** Moves the lines that have come into a block, or out of a block, to their new level. */
    private void reindent() {
        for (int token = 0; token < match.length; token++) {
            int printed = match[token];
            if (printed != TokenDiff.UNMATCHED
                    && startsLine(token)
                    && model.startsLine(printed)
                    && model.level(printed) != oldLevel(token)) {
                int start = loaded.startOf(token);
                replacements.add(
                        0, new Replacement(blanksBefore(start), start, indentation(model.level(printed), token)));
            }
        }
    }

    private String added(Hunk hunk) {
        StringBuilder added = new StringBuilder();
        for (int token = hunk.at(); token < hunk.end(); token++) {
            added.append(token == hunk.at() ? "" : gap(hunk, token))
                    .append(model.tokens.get(token).text());
        }
        return added.toString();
    }

    /** Returns the printer's white space before a token of the changed model, with the file's indentation. */
    private String gap(Hunk hunk, int printed) {
        String gap = model.gap(printed);
        return model.startsLine(printed) ? gap.replace(" ", "") + indentation(model.level(printed), hunk.from()) : gap;
    }

    /** Returns the indentation of the nearest line at a level, or else one step more than at the level before. */
    private String indentation(int level, int near) {
        NavigableMap<Integer, String> lines = indentations.get(level);
        if (lines == null) {
            return level == 0 ? "" : indentation(level - 1, near) + (level == 1 ? "  " : indentation(1, near));
        }
        Map.Entry<Integer, String> above = lines.floorEntry(near);
        Map.Entry<Integer, String> below = lines.ceilingEntry(near);
        boolean isAbove = below == null || above != null && near - above.getKey() <= below.getKey() - near;
        return (isAbove ? above : below).getValue();
    }

    /** Tells whether a loaded token starts a line both in the file and for the printer. */
    private boolean startsLine(int token) {
        int printed = loaded.printedAs()[token];
        return printed != TokenDiff.UNMATCHED
                && loaded.original().startsLine(printed)
                && loaded.isInFile(token)
                && (loaded.invocationOf(token) == null || loaded.invocationOf(token) != loaded.invocationOf(token - 1))
                && isLineStart(blanksBefore(loaded.startOf(token)));
    }

    private int oldLevel(int token) {
        return loaded.original().level(loaded.printedAs()[token]);
    }

    private int blanksBefore(int offset) {
        int start = offset;
        while (start > 0 && " \t".indexOf(text.charAt(start - 1)) >= 0) {
            start--;
        }
        return start;
    }

    private int blanksAfter(int offset) {
        int end = offset;
        while (end < text.length() && " \t".indexOf(text.charAt(end)) >= 0) {
            end++;
        }
        return end;
    }

    private boolean isLineStart(int offset) {
        return offset == 0 || "\r\n".indexOf(text.charAt(offset - 1)) >= 0;
    }

    private boolean isLineEnd(int offset) {
        return offset == text.length() || "\r\n".indexOf(text.charAt(offset)) >= 0;
    }

    private int nextLine(int lineEnd) {
        return Math.min(text.length(), lineEnd + (text.startsWith("\r\n", lineEnd) ? 2 : 1));
    }

    private int previousLineEnd(int lineStart) {
        return lineStart - (text.startsWith("\r\n", lineStart - 2) ? 2 : 1);
    }
}
