package org.tactus.psyc.preprocessor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.xtext.TokenKind;

/** The outcome of an {@code #if} in host C. A condition that cannot be evaluated counts as false and unknown. */
record HostCondition(boolean holds, Certainty certainty) {
    /** A missing header cannot sensibly give these names another meaning than their usual defaults. */
    private static final Pattern USUAL_DEFAULT = Pattern.compile("M_\\w+|PI|NULL|TRUE|FALSE|true|false|bool");

    private static final Pattern KNOWN_ATTRIBUTE = Pattern.compile("(__)?(aligned|always_inline|cleanup|cold|const"
            + "|constructor|deprecated|fallthrough|format|hot|malloc|may_alias|noinline|nonnull|noreturn|nothrow"
            + "|packed|pure|section|unused|used|visibility|warn_unused_result|weak)(__)?");

    /** Evaluates a directive. {@code next} is the directive that follows it directly, or null. */
    static HostCondition of(Directive test, Directive next, HostTranslation unit, Path folder) {
        HostMacroTable table = unit.macros;
        String guarded = guardedBy(test, next);
        if (guarded != null) {
            boolean setsValue =
                    next.operands().size() > 1 && next.operands().get(1).spaced();
            boolean mayBeSet = setsValue
                    && table.lacksDefinitions
                    && !table.isMacro(guarded)
                    && !USUAL_DEFAULT.matcher(guarded).matches()
                    && !guarded.matches("(?i).*_H(_\\w*)?");
            return new HostCondition(!table.isMacro(guarded), mayBeSet ? Certainty.UNKNOWN : table.doubtAbout(guarded));
        }
        HostMacroTable.Use use = table.new Use(test.place());
        try {
            Directive plain = new Directive(
                    test.place(), false, test.name(), withoutBuiltInTests(test.operands(), use, unit, folder));
            return new HostCondition(Condition.holds(plain, use, unit.budget), use.certainty);
        } catch (DiagnosticException e) {
            HostTranslation.rethrowLimit(e);
            return new HostCondition(false, Certainty.UNKNOWN);
        }
    }

    /** Returns the name of an include guard or a default: a test that the name is undefined, then its definition. */
    private static String guardedBy(Directive test, Directive next) {
        if (next == null || !next.name().equals("define") || next.operands().isEmpty()) {
            return null;
        }
        String name = next.operands().get(0).text();
        String tested = test.operands().stream().map(Word::text).collect(Collectors.joining());
        boolean guards = test.name().equals("ifndef")
                ? tested.equals(name)
                : tested.equals("!defined(" + name + ")") || tested.equals("!defined" + name);
        return guards ? name : null;
    }

    /** Replaces each test such as {@code __has_include(<x.h>)} by its value. */
    private static List<Word> withoutBuiltInTests(
            List<Word> words, HostMacroTable.Use use, HostTranslation unit, Path folder) {
        List<Word> plain = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            Word word = words.get(i);
            int close = HostMacroTable.isBuiltInTest(word.text())
                            && i + 1 < words.size()
                            && words.get(i + 1).is("(")
                    ? i
                            + words.subList(i, words.size()).stream()
                                    .map(Word::text)
                                    .toList()
                                    .indexOf(")")
                    : -1;
            if (close <= i + 2) {
                plain.add(word);
                continue;
            }
            boolean asksForHeader = word.text().startsWith("__has_include");
            List<Word> written = words.subList(i + 2, close);
            String operand = Word.join(
                    asksForHeader && written.get(0).isName()
                            ? new Expander(use, unit.budget, written.get(0).spelling()).expand(written, null)
                            : written);
            boolean holds = asksForHeader
                    ? Translation.HEADER.matcher(operand).matches()
                            && unit.find(operand, folder).isPresent()
                    : KNOWN_ATTRIBUTE.matcher(operand).matches()
                            || word.is("__has_builtin") && (use.get(operand) != null || unit.isBuiltIn(operand));
            // The machine may have a system header, and GCC an attribute or a function, that Tactus does not know.
            use.certainty = use.certainty.and(
                    holds || operand.startsWith("\"") || !asksForHeader ? Certainty.TARGET : Certainty.UNKNOWN);
            plain.add(new Word(TokenKind.NUMBER, holds ? "1" : "0", null, true, Set.of()));
            i = close;
        }
        return plain;
    }
}
