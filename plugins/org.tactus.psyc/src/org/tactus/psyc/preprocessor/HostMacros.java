package org.tactus.psyc.preprocessor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.xtext.TokenKind;

/**
 * Takes from a host header the facts that hold for every C compiler and target: that a macro is defined, and the
 * macro's value if the value is made of numbers. The header's declarations and other macros are left to the C compiler.
 */
final class HostMacros {
    /** Whether the lines of a branch count. */
    private enum Branch {
        TAKEN,
        SKIPPED,
        UNKNOWN
    }

    private final MacroTable macros;
    private final Headers headers;
    private final Set<SourceFile> read = new HashSet<>();

    HostMacros(MacroTable macros, Headers headers) {
        this.macros = macros;
        this.headers = headers;
    }

    void take(Headers.Found header) {
        take(header, Branch.TAKEN);
    }

    private void take(Headers.Found found, Branch outer) {
        SourceFile header = found.file();
        if (!read.add(header)) {
            return;
        }
        List<Directive> lines = headers.tokensOf(header).stream()
                .filter(token -> token.kind() == TokenKind.DIRECTIVE)
                .map(token -> Directive.of(header, token))
                .toList();
        Deque<Branch> branches = new ArrayDeque<>(List.of(outer));
        for (int i = 0; i < lines.size(); i++) {
            Directive line = lines.get(i);
            Branch here = branches.contains(Branch.SKIPPED)
                    ? Branch.SKIPPED
                    : branches.contains(Branch.UNKNOWN) ? Branch.UNKNOWN : Branch.TAKEN;
            if (line.opensCondition()) {
                branches.push(branchOf(line, lines.get(Math.min(i + 1, lines.size() - 1))));
            } else if (branches.size() > 1 && line.name().matches("else|elif|endif")) {
                Branch before = branches.pop();
                if (!line.name().equals("endif")) {
                    branches.push(before == Branch.TAKEN ? Branch.SKIPPED : Branch.UNKNOWN);
                }
            } else if (here != Branch.SKIPPED && !line.operands().isEmpty()) {
                apply(line, here, found);
            }
        }
    }

    /** Decides a condition only if it is a guard or sets a default: {@code #ifndef X}, then {@code #define X}. */
    private Branch branchOf(Directive test, Directive next) {
        String name = Word.join(test.operands());
        boolean guards = test.name().equals("ifndef")
                && next.name().equals("define")
                && !next.operands().isEmpty()
                && next.operands().get(0).is(name);
        if (!guards || macros.isUncertain(name)) {
            return Branch.UNKNOWN;
        }
        return macros.has(name) ? Branch.SKIPPED : Branch.TAKEN;
    }

    private void apply(Directive line, Branch branch, Headers.Found from) {
        Word subject = line.operands().get(0);
        if (line.name().equals("include") && subject.kind() == TokenKind.TEXT) {
            headers.find(subject.text().substring(1, subject.text().length() - 1), headers.searched(from, true))
                    .ifPresent(header -> take(header, branch));
        } else if (line.name().matches("define|undef") && branch == Branch.UNKNOWN) {
            macros.leaveToHost(subject.text(), false);
        } else if (line.name().equals("undef")) {
            macros.forget(subject.text());
        } else if (line.name().equals("define") && isNumeric(line.operands())) {
            macros.define(Macro.of(line));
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
                                || word.text().matches("[-+*/%()&|^~]|<<|>>")
                                || macros.get(word.text()) != null);
    }
}
