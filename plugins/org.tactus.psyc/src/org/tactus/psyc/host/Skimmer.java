package org.tactus.psyc.host;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.tactus.core.c.CType;
import org.tactus.core.host.Definition;
import org.tactus.core.host.HostSymbol;
import org.tactus.psyc.preprocessor.CToken;
import org.tactus.psyc.preprocessor.Certainty;

/** Skips a declaration at file level that cannot be read, and leaves what it seems to declare opaque. */
final class Skimmer {
    private static final Set<String> AFTER_OBJECT = Set.of("=", ";", ",", "[", "@");

    private final Reading reading;
    private final TokenReader in;
    private final int start;
    private final UnreadableC failure;

    /** The index of the brace that opens a function's body, or -1. */
    private int bodyAt = -1;

    Skimmer(Reading reading, int start, UnreadableC failure) {
        this.reading = reading;
        this.in = reading.in;
        this.start = start;
        this.failure = failure;
    }

    void skip() {
        int end = endOfLoneMacro().orElseGet(this::endOfDeclaration);
        int head = bodyAt < 0 ? end : bodyAt;
        List<String> words = in.between(start, head).stream().map(CToken::text).toList();
        for (int i = start; i < head; i = in.at(i).is("=") ? in.endOfItem(i) : in.afterBrackets(i)) {
            CToken name = in.at(i);
            if (!Keywords.isIdentifier(name)
                    || i == start
                    || Keywords.TAGS.contains(in.at(i - 1).text())) {
                continue;
            }
            boolean isObject = bodyAt < 0
                    && (AFTER_OBJECT.contains(in.at(i + 1).text())
                            || Keywords.ATTRIBUTE.contains(in.at(i + 1).text())
                                    && !in.at(i - 1).is(")"));
            if (words.contains("typedef") && isObject) {
                reading.scope.names.put(name.text(), new Entity.Type(new CType.Host(name.text()), Certainty.UNKNOWN));
                reading.noteFailure(new CType.Host(name.text()), failure);
                reading.note(name, HostDeclaration.Kind.OPAQUE, CType.UNKNOWN);
            } else if (isObject && !words.contains("extern")
                    || bodyAt >= 0 && in.at(i + 1).is("(")) {
                define(
                        name,
                        !words.contains("static"),
                        words.stream()
                                .anyMatch(word -> word.toLowerCase(Locale.ROOT).contains("weak")),
                        end);
            }
        }
        reading.obscure(start, head, failure);
        in.position = end;
    }

    private void define(CToken name, boolean external, boolean weak, int end) {
        if (reading.scope.find(name) instanceof Entity.Type) {
            return;
        }
        HostSymbol symbol = reading.unit
                .symbol(name.text())
                .orElseGet(() -> reading.unit.declare(name, CType.UNKNOWN, external, Certainty.UNKNOWN));
        if (symbol.definition().isEmpty()) {
            symbol.define(new Definition.Opaque(
                    name.text(), failure.reason(reading.unit.symbolsAmong(in.between(start, end))), name.place()));
            reading.note(name, HostDeclaration.Kind.OPAQUE, CType.UNKNOWN);
            if (weak) {
                symbol.weaken();
            }
        }
    }

    /**
     * Finds the end of an unknown macro that stands on lines of its own, such as {@code SDK_BEGIN_DECLS}. Such a macro
     * has no semicolon, and would otherwise take the next declaration with it.
     */
    private Optional<Integer> endOfLoneMacro() {
        CToken name = in.at(start);
        int end = in.at(start + 1).is("(") ? in.afterBrackets(start + 1) : start + 1;
        in.position = end;
        boolean isAlone = Keywords.isIdentifier(name)
                && !(reading.scope.find(name) instanceof Entity.Type)
                && !name.text().matches("(?i).*(pack|align|weak|static|extern|inline).*")
                && (reading.specifiers.startsType(0) || in.is(""))
                && (in.peek().place().file() != name.place().file()
                        || in.peek().place().line() > in.at(end - 1).place().line());
        return isAlone ? Optional.of(end) : Optional.empty();
    }

    private int endOfDeclaration() {
        int index = start;
        boolean hasParameters = false;
        boolean holdsData = false;
        while (!in.between(index, index + 1).isEmpty()) {
            CToken token = in.at(index);
            int next = in.afterBrackets(index);
            if (token.is(";") || token.nesting() < 0) {
                return next;
            }
            if (token.is("{") && !holdsData && (hasParameters || index == start)) {
                bodyAt = index;
                return next;
            }
            boolean isAttribute = index > start
                    && Keywords.ATTRIBUTE.contains(in.at(index - 1).text());
            hasParameters = token.is("(") && !isAttribute || hasParameters && !Keywords.TAGS.contains(token.text());
            holdsData |= token.is("=") || token.is("typedef");
            index = next;
        }
        return index;
    }
}
