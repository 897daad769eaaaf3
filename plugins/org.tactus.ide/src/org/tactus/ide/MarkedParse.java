package org.tactus.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tactus.compiler.CheckResult;
import org.tactus.compiler.Unit;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.xtext.ide.Caret;
import org.tactus.xtext.ide.Proposals;

/** Makes an unfinished text parse, with a marker at the caret. The offsets before the caret stay as they are. */
final class MarkedParse {
    private static final int MOST_REPAIRS = 4;

    private final Workspace workspace;
    private final Unit unit;
    private final boolean isPsyc;
    private Caret caret;
    private CheckResult best;
    private int farthest;

    private MarkedParse(Workspace workspace, Unit unit, Caret caret) {
        this.workspace = workspace;
        this.unit = unit;
        this.caret = caret;
        this.isPsyc = Language.of(caret.file().path()) == Language.PSYC;
        this.best = parse(caret, Caret.MARKER);
        this.farthest = reach(best, caret, Caret.MARKER);
    }

    static CheckResult at(Workspace workspace, Unit unit, Caret caret) {
        MarkedParse search = new MarkedParse(workspace, unit, caret);
        if (search.best.view().isPresent()) {
            int repairs = 0;
            while (search.isPsyc && repairs < MOST_REPAIRS && search.repairEarlierLine()) {
                repairs++;
            }
            search.finishLine();
        }
        return search.best;
    }

    private CheckResult parse(Caret at, String insertion) {
        return workspace
                .with(Map.of(at.file().path(), at.replacedBy(insertion)))
                .pipeline()
                .parse(unit);
    }

    /** Parses a text, and keeps the result if the parser has come farther. */
    private boolean attempt(Caret at, String insertion) {
        CheckResult next = parse(at, insertion);
        int reached = reach(next, at, insertion);
        if (reached <= farthest) {
            return false;
        }
        farthest = reached;
        best = next;
        caret = at;
        return true;
    }

    /** Gives a broken line before the caret's line its semicolon, or else blanks all but its braces. */
    private boolean repairEarlierLine() {
        SourceFile file = caret.file();
        if (farthest < 0 || farthest >= file.lineStart(caret.prefix().line())) {
            return false;
        }
        int start = file.lineStart(file.lineOf(farthest));
        String line = file.lineText(file.lineOf(farthest));
        return Character.isWhitespace(file.text().charAt(farthest)) && attempt(overwritten(farthest, ";"), Caret.MARKER)
                || attempt(overwritten(start, line.replaceAll("[^{}]", " ")), Caret.MARKER);
    }

    private Caret overwritten(int offset, String part) {
        String text = caret.file().text();
        SourceFile file = new SourceFile(
                caret.file().path(), text.substring(0, offset) + part + text.substring(offset + part.length()));
        return new Caret(
                file, file.place(caret.prefix().offset(), caret.prefix().length()));
    }

    private void finishLine() {
        List<String> attempts =
                new ArrayList<>(best.view().orElseThrow().services().getInstance(Proposals.class).endings().stream()
                        .map(ending -> Caret.MARKER + ending)
                        .toList());
        // Where only a keyword can stand, the text parses best without any word.
        attempts.add(1, "/*" + Caret.MARKER + "*/");
        String closers =
                isPsyc ? CallSite.closersAt(caret.file().text(), caret.prefix().offset()) : "";
        if (!closers.isEmpty()) {
            Stream.of(closers + ";", " = 0" + closers + ";", closers.substring(0, 1))
                    .map(ending -> Caret.MARKER + ending)
                    .filter(each -> !attempts.contains(each))
                    .forEach(attempts::add);
        }
        for (String each : attempts) {
            if (farthest < Integer.MAX_VALUE && farthest >= caret.prefix().offset()) {
                attempt(caret, each);
            }
        }
    }

    /** Returns how far the file parses, as an offset in the text without the attempted insertion. */
    private static int reach(CheckResult parsed, Caret caret, String attempt) {
        int start = caret.prefix().offset();
        return parsed.view().isEmpty()
                ? -1
                : parsed.diagnostics().stream()
                        .filter(each -> each.isError()
                                && each.place()
                                        .file()
                                        .path()
                                        .equals(caret.file().path()))
                        // An error at the end of the file hides no text from the parser.
                        .filter(each -> each.place().end()
                                < each.place().file().text().stripTrailing().length())
                        .mapToInt(each -> each.place().end() < start
                                ? each.place().end()
                                : Math.max(start, each.place().end() - attempt.length()))
                        .min()
                        .orElse(Integer.MAX_VALUE);
    }
}
