package org.tactus.psyc.preprocessor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;

/**
 * One pass through one file of host C. The pass keeps the text that GCC would keep for the virtual-time port, and notes
 * what the other branches could change for another compiler.
 */
final class HostWalk implements Expander.Rest {
    /** An {@code #if} whose {@code #endif} is still to come. */
    private static final class Conditional {
        /** Covers the enclosing conditions, and the conditions of this {@code #if} up to the present branch. */
        Certainty certainty;

        boolean decided;
        boolean keeps;

        /** Whether some compiler may take the present branch. */
        boolean possible;

        /** Whether no compiler takes a later branch. */
        boolean exhausted;
    }

    private final HostTranslation unit;
    private final HeaderPath.Header header;
    private final List<ScannedFile.Line> lines;
    private final Deque<Conditional> conditionals = new ArrayDeque<>();
    private int line;
    private int word;
    private Place taken;

    HostWalk(HostTranslation unit, HeaderPath.Header header, Certainty around) {
        this.unit = unit;
        this.header = header;
        this.lines = header.text().lines;
        Conditional whole = new Conditional();
        whole.certainty = around;
        whole.keeps = true;
        whole.possible = true;
        conditionals.push(whole);
    }

    void run() {
        while (line < lines.size()) {
            Word next = peek();
            if (next != null) {
                skip();
                text(next);
            } else if (line < lines.size()) {
                ScannedFile.Line directive = lines.get(line++);
                unit.obey(directive, header, here().certainty);
            }
        }
    }

    private Conditional here() {
        return conditionals.element();
    }

    /** Returns the next word. As in GCC, conditions and definitions may stand among the arguments of a macro. */
    @Override
    public Word peek() {
        while (line < lines.size()) {
            ScannedFile.Line current = lines.get(line);
            if (current.directive == null && here().keeps && word < current.words.size()) {
                return current.words.get(word);
            }
            if (current.directive != null && here().keeps && isInOrder(current.directive)) {
                return null;
            }
            line++;
            word = 0;
            unit.count(1, header.text().file());
            pass(current);
        }
        return null;
    }

    /** Returns whether a directive adds to the output, and so must wait for the expansion before it. */
    private static boolean isInOrder(Directive directive) {
        return directive.name().startsWith("include") || directive.name().equals("pragma");
    }

    @Override
    public void skip() {
        taken = lines.get(line).words.get(word++).spelling();
    }

    private void pass(ScannedFile.Line passed) {
        switch (passed.directive == null ? "" : passed.directive.name()) {
            case "if", "ifdef", "ifndef" -> {
                Conditional inner = new Conditional();
                inner.certainty = here().certainty;
                inner.decided = !here().keeps;
                inner.exhausted = !here().possible;
                conditionals.push(inner);
                branch(passed.directive);
            }
            case "elif", "else" -> {
                if (conditionals.size() > 1) {
                    branch(passed.directive);
                }
            }
            case "endif" -> {
                if (conditionals.size() > 1) {
                    conditionals.pop();
                }
            }
            default -> {
                if (here().keeps && passed.directive != null) {
                    unit.obey(passed, header, here().certainty);
                } else if (!here().keeps && here().possible) {
                    unit.noteSkipped(passed, here().certainty);
                }
            }
        }
    }

    private void branch(Directive directive) {
        Conditional conditional = here();
        conditional.keeps = false;
        conditional.possible = !conditional.exhausted;
        if (conditional.decided) {
            return;
        }
        Directive next = line < lines.size() ? lines.get(line).directive : null;
        HostCondition test = directive.name().equals("else")
                ? new HostCondition(true, Certainty.CERTAIN)
                : HostCondition.of(directive, next, unit, header.folder());
        Certainty own = header.origin() == HeaderPath.Origin.BUILT_IN ? Certainty.CERTAIN : test.certainty();
        conditional.certainty = conditional.certainty.and(own);
        conditional.keeps = test.holds();
        conditional.decided = test.holds();
        conditional.possible = test.holds() || own != Certainty.CERTAIN;
        conditional.exhausted = test.holds() && own == Certainty.CERTAIN;
        if (own == Certainty.UNKNOWN) {
            unit.markUnknown(directive.place());
        } else if (own == Certainty.TARGET) {
            unit.markBranch();
        }
    }

    private void text(Word first) {
        Certainty around = here().certainty;
        if (!first.isName() || !unit.macros.isMacro(first.text())) {
            Certainty own = first.isName() ? unit.macros.doubtAbout(first.text()) : Certainty.CERTAIN;
            unit.emit(first, first.spelling(), around.and(own));
            return;
        }
        Place start = first.spelling();
        HostMacroTable.Use use = unit.macros.new Use(start);
        try {
            List<Word> words = new Expander(use, unit.budget, start).expand(List.of(first), this);
            Place site = start.file().place(start.offset(), taken.end() - start.offset());
            words.stream().filter(Word::isName).forEach(use::noteUse);
            Certainty certainty = around.and(use.certainty);
            words.forEach(each -> unit.emit(each, site, certainty));
            if (words.isEmpty() && certainty == Certainty.UNKNOWN) {
                unit.markUnknown(site);
            }
        } catch (DiagnosticException e) {
            HostTranslation.rethrowLimit(e);
            unit.markUnknown(start);
        }
    }
}
