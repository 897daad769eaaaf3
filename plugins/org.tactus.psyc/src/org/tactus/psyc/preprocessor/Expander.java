package org.tactus.psyc.preprocessor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.psyc.syntax.Scanner;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.TokenKind;

/** Expands macros as C does. Each word carries the names of the macros that produced it, which stops recursion. */
final class Expander {
    /** The text after the words that are being expanded. A macro may take its arguments from this text. */
    interface Rest {
        /** Returns the next word, or null at the end of the file and at a directive. */
        Word peek();

        void skip();
    }

    /** The limit on the tokens that all expansions of an application, or of a C file, may produce together. */
    static final class Budget {
        private static final int CHARACTERS_PER_TOKEN = 16;
        private static final int NAMES_PER_TOKEN = 8;
        private final int limit;
        private long left;

        Budget(int limit) {
            this.limit = limit;
            this.left = limit;
        }

        void spend(Word word, Place site) {
            spend(1 + word.text().length() / CHARACTERS_PER_TOKEN, site);
        }

        /**
         * Charges for a set of macro names, and copies it. In deep nesting, the names take more memory than the words.
         */
        Set<String> keep(Set<String> names, Place site) {
            spend(names.size() / NAMES_PER_TOKEN, site);
            return Set.copyOf(names);
        }

        private void spend(int tokens, Place site) {
            left -= tokens;
            if (left < 0) {
                throw Problem.LIMIT
                        .at(site, "what the macros expand to", limit + " tokens")
                        .toException();
            }
        }
    }

    private final Macros macros;
    private final Budget budget;
    private final Place site;
    private int depth;

    /** Creates an expander that throws its problems as diagnostics at {@code site}. */
    Expander(Macros macros, Budget budget, Place site) {
        this.macros = macros;
        this.budget = budget;
        this.site = site;
    }

    /** Returns the words with their macros expanded. {@code rest} may be null. */
    List<Word> expand(List<Word> words, Rest rest) {
        limitNesting(++depth);
        Deque<Word> pending = new ArrayDeque<>(words);
        List<Word> result = new ArrayList<>();
        while (!pending.isEmpty()) {
            Word word = pending.pop();
            Macro macro = word.isName() && !word.hidden().contains(word.text()) ? macros.get(word.text()) : null;
            if (macro == null || macro.parameters != null && !opensArguments(pending, rest)) {
                result.add(word);
                continue;
            }
            macros.noteUse(word);
            Set<String> hidden = new HashSet<>(word.hidden());
            List<List<Word>> arguments = macro.parameters == null ? List.of() : arguments(macro, pending, rest, hidden);
            hidden.add(macro.name());
            limitNesting(hidden.size());
            List<Word> replacement = hide(substitute(macro, arguments), budget.keep(hidden, site));
            for (int i = replacement.size() - 1; i >= 0; i--) {
                pending.push(i == 0 ? replacement.get(i).spaced(word.spaced()) : replacement.get(i));
            }
        }
        depth--;
        return result;
    }

    private void limitNesting(int levels) {
        if (levels > Limits.MACRO_NESTING) {
            throw Problem.LIMIT
                    .at(site, "the nesting of macros here", Limits.MACRO_NESTING + " levels")
                    .toException();
        }
    }

    private static boolean opensArguments(Deque<Word> pending, Rest rest) {
        Word next = pending.isEmpty() && rest != null ? rest.peek() : pending.peek();
        return next != null && next.is("(");
    }

    private Word take(Macro macro, Deque<Word> pending, Rest rest) {
        Word next = pending.poll();
        if (next == null && rest != null && rest.peek() != null) {
            next = rest.peek();
            rest.skip();
        }
        if (next == null) {
            throw wrong(macro, "has no ')' to end its arguments before the next directive or the end of the file");
        }
        budget.spend(next, site);
        return next;
    }

    /**
     * Reads the arguments of a macro call. Only the names that are also hidden from the closing parenthesis stay in
     * {@code hidden}.
     */
    private List<List<Word>> arguments(Macro macro, Deque<Word> pending, Rest rest, Set<String> hidden) {
        take(macro, pending, rest);
        int wanted = macro.parameters.size();
        List<List<Word>> arguments = new ArrayList<>(List.of(new ArrayList<>()));
        int open = 0;
        Word word = take(macro, pending, rest);
        for (; open > 0 || !word.is(")"); word = take(macro, pending, rest)) {
            open += word.is("(") ? 1 : word.is(")") ? -1 : 0;
            if (open == 0 && word.is(",") && !(macro.variadic && arguments.size() == wanted)) {
                arguments.add(new ArrayList<>());
            } else {
                arguments.get(arguments.size() - 1).add(word);
            }
        }
        hidden.retainAll(word.hidden());
        if (macro.variadic && arguments.size() == wanted - 1) {
            arguments.add(List.of());
        }
        if (arguments.size() != wanted && !(wanted == 0 && arguments.equals(List.of(List.of())))) {
            throw wrong(
                    macro,
                    "takes " + wanted + (wanted == 1 ? " argument" : " arguments") + ", but is given "
                            + arguments.size());
        }
        return arguments;
    }

    private List<Word> substitute(Macro macro, List<List<Word>> arguments) {
        Map<Integer, List<Word>> expanded = new HashMap<>();
        List<Word> result = new ArrayList<>();
        List<Word> body = macro.bodyFor(
                macro.variadic && !arguments.get(arguments.size() - 1).isEmpty());
        for (int i = 0; i < body.size(); i++) {
            boolean pastes = body.get(i).is("##");
            i += pastes ? 1 : 0;
            Word word = body.get(i);
            int parameter = macro.indexOf(word);
            List<Word> part = List.of(word);
            if (word.is("#") && macro.parameters != null) {
                part = List.of(string(arguments.get(macro.indexOf(body.get(++i)))));
            } else if (parameter >= 0
                    && (pastes || i + 1 < body.size() && body.get(i + 1).is("##"))) {
                part = arguments.get(parameter).isEmpty() ? List.of(Word.NOTHING) : arguments.get(parameter);
            } else if (parameter >= 0) {
                part = expanded.computeIfAbsent(parameter, index -> expand(arguments.get(index), null));
            }
            part.forEach(each -> budget.spend(each, site));
            boolean isRest = macro.variadic && parameter == macro.parameters.size() - 1;
            append(macro, result, part, word.spaced(), pastes ? result.remove(result.size() - 1) : null, isRest);
        }
        result.removeIf(word -> word.text().isEmpty());
        return result;
    }

    /** Appends a part of a macro's replacement. {@code left} is the word to paste before the part, or null. */
    private void append(Macro macro, List<Word> result, List<Word> part, boolean spaced, Word left, boolean isRest) {
        if (part.isEmpty()) {
            return;
        }
        Word first = part.get(0);
        if (left == null) {
            result.add(first.spaced(spaced));
        } else if (isRest && left.is(",")) {
            // As in GCC, `, ## __VA_ARGS__` drops the comma when there are no variable arguments.
            result.addAll(first == Word.NOTHING ? List.of(Word.NOTHING) : List.of(left, first));
        } else {
            result.add(paste(macro, left, first));
        }
        result.addAll(part.subList(1, part.size()));
    }

    private Word paste(Macro macro, Word left, Word right) {
        if (left.text().isEmpty() || right.text().isEmpty()) {
            return left.text().isEmpty() ? right.spaced(left.spaced()) : left;
        }
        List<Lexeme> joined = Scanner.inside(new Lexeme(TokenKind.DIRECTIVE, 0, left.text() + right.text()));
        if (joined.size() > 1 || joined.get(0).isHidden()) {
            throw wrong(macro, "pastes '" + left.text() + "' and '" + right.text() + "', which make no token together");
        }
        return new Word(joined.get(0).kind(), joined.get(0).text(), null, left.spaced(), Set.of());
    }

    private static Word string(List<Word> argument) {
        List<Word> escaped = argument.stream()
                .map(word -> word.kind() != TokenKind.TEXT
                        ? word
                        : new Word(
                                word.kind(),
                                word.text().replaceAll("[\\\\\"]", "\\\\$0"),
                                null,
                                word.spaced(),
                                Set.of()))
                .toList();
        return new Word(TokenKind.TEXT, '"' + Word.join(escaped) + '"', null, false, Set.of());
    }

    private List<Word> hide(List<Word> words, Set<String> hidden) {
        Map<Set<String>, Set<String>> unions = new IdentityHashMap<>();
        words.replaceAll(word -> word.hiding(
                word.hidden().isEmpty()
                        ? hidden
                        : unions.computeIfAbsent(word.hidden(), own -> {
                            Set<String> union = new HashSet<>(own);
                            union.addAll(hidden);
                            return budget.keep(union, site);
                        })));
        return words;
    }

    private DiagnosticException wrong(Macro macro, String why) {
        return Problem.MACRO_CALL.at(site, macro.name(), why).toException();
    }
}
