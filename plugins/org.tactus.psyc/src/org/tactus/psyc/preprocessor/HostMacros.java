package org.tactus.psyc.preprocessor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.xtext.TokenKind;

/**
 * Takes from a host header the facts that hold for every C compiler and target: that a macro is defined, and the
 * macro's value if the value is made of numbers. The header's other macros stay unexpanded in the
 * generated C.
 */
final class HostMacros {
    /** Whether the lines of a branch count. */
    private enum Branch {
        TAKEN,
        SKIPPED,
        UNKNOWN
    }

    /** An open {@code #if}: whether its present branch counts, and whether the compiler comes to the later ones. */
    private record Open(Branch present, Branch rest) {}

    private static final int DEEPEST_KNOWN = 4;
    private static final Set<String> ENDS_BRANCH = Set.of("else", "elif", "endif");
    private static final Set<String> ARITHMETIC =
            Set.of("-", "+", "*", "/", "%", "(", ")", "&", "|", "^", "~", "<<", ">>");

    private final MacroTable macros;
    private final Headers headers;
    private final Expander.Budget budget;
    private final Set<SourceFile> read = new HashSet<>();

    HostMacros(MacroTable macros, Preprocessor application) {
        this.macros = macros;
        this.headers = application.headers;
        this.budget = application.budget;
    }

    void take(Headers.Found header) {
        take(header, Branch.TAKEN);
    }

    private void take(Headers.Found found, Branch outer) {
        SourceFile header = found.file();
        if (!read.add(header)) {
            return;
        }
        List<ScannedFile.Line> lines = ScannedFile.of(header).lines.stream()
                .filter(line -> line.directive != null)
                .toList();
        Deque<Open> open = new ArrayDeque<>(List.of(new Open(outer, Branch.SKIPPED)));
        for (int i = 0; i < lines.size(); i++) {
            Directive line = lines.get(i).directive;
            Directive next = lines.get(Math.min(i + 1, lines.size() - 1)).directive;
            if (line.opensCondition()) {
                open.push(branch(open.element().present, branchOf(line, next)));
            } else if (open.size() > 1 && ENDS_BRANCH.contains(line.name())) {
                Branch rest = open.pop().rest;
                if (!line.name().equals("endif")) {
                    open.push(branch(rest, line.name().equals("else") ? Branch.TAKEN : branchOf(line, next)));
                }
            } else if (open.element().present != Branch.SKIPPED
                    && !line.operands().isEmpty()) {
                apply(lines.get(i), open.element().present, found);
            }
        }
    }

    /** Opens a branch. {@code reached} says whether the compiler comes to the branch's condition. */
    private static Open branch(Branch reached, Branch condition) {
        if (reached == Branch.SKIPPED || condition == Branch.SKIPPED) {
            return new Open(Branch.SKIPPED, reached);
        }
        return condition == Branch.TAKEN ? new Open(reached, Branch.SKIPPED) : new Open(Branch.UNKNOWN, Branch.UNKNOWN);
    }

    /**
     * Decides a condition only if all its names are defined, or if it is a guard or sets a default: {@code #ifndef X},
     * then {@code #define X}.
     */
    private Branch branchOf(Directive test, Directive next) {
        String name = Word.join(test.operands());
        boolean guards = test.name().equals("ifndef")
                && next.name().equals("define")
                && !next.operands().isEmpty()
                && next.operands().get(0).is(name);
        if (guards && !macros.isUncertain(name)) {
            return macros.has(name) ? Branch.SKIPPED : Branch.TAKEN;
        }
        try {
            return !test.operands().isEmpty() && isKnown(test.operands(), 0)
                    ? Condition.holds(test, macros, budget) ? Branch.TAKEN : Branch.SKIPPED
                    : Branch.UNKNOWN;
        } catch (DiagnosticException e) {
            HostTranslation.rethrowLimit(e);
            return Branch.UNKNOWN;
        }
    }

    /** Returns whether each name leads to numbers. The C compiler does not define {@code __PSY__}. */
    private boolean isKnown(List<Word> words, int depth) {
        return depth < DEEPEST_KNOWN
                && words.stream()
                        .filter(word -> word.isName() && !word.is("defined"))
                        .allMatch(word -> {
                            Macro macro = macros.get(word.text());
                            return macro != null
                                    && !word.is("__PSY__")
                                    && !macro.isFunctionLike()
                                    && isKnown(macro.body, depth + 1);
                        });
    }

    private void apply(ScannedFile.Line scanned, Branch branch, Headers.Found from) {
        Directive line = scanned.directive;
        Word subject = line.operands().get(0);
        if (line.name().equals("include") && subject.kind() == TokenKind.TEXT) {
            headers.find(subject.text().substring(1, subject.text().length() - 1), headers.searched(from, true))
                    .ifPresent(header -> take(header, branch));
        } else if (branch == Branch.UNKNOWN
                && (line.name().equals("define") || line.name().equals("undef"))) {
            macros.leaveToHost(subject.text(), false);
        } else if (line.name().equals("undef")) {
            macros.forget(subject.text());
        } else if (line.name().equals("define") && isNumeric(line.operands())) {
            macros.define(scanned.macro());
        } else if (line.name().equals("define")) {
            macros.leaveToHost(subject.text(), true);
        }
    }

    private boolean isNumeric(List<Word> definition) {
        return definition.size() > 1
                && definition.get(0).isName()
                && definition.get(1).spaced()
                && definition.stream()
                        .skip(1)
                        .allMatch(word -> word.kind() == TokenKind.NUMBER
                                || ARITHMETIC.contains(word.text())
                                || macros.get(word.text()) != null);
    }
}
