package org.tactus.psyc.preprocessor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tactus.core.diagnostics.Place;
import org.tactus.xtext.TokenKind;

/** A macro, as a {@code #define} defines it. */
public final class Macro {
    static final String REST = "__VA_ARGS__";

    final Word name;

    /** The names of the parameters, or null for a macro without parentheses. */
    final List<String> parameters;

    final boolean variadic;
    final List<Word> body;
    private final Place definition;

    private Macro(Directive directive, List<String> parameters, boolean variadic, List<Word> body) {
        this.name = directive.subject();
        this.definition = directive.place();
        this.parameters = parameters;
        this.variadic = variadic;
        this.body = body;
    }

    /** Parses a {@code #define}. Throws a diagnostic for a malformed definition. */
    static Macro of(Directive directive) {
        directive.subject();
        List<Word> words = directive.operands();
        if (words.size() < 2 || !words.get(1).is("(") || words.get(1).spaced()) {
            return new Macro(directive, null, false, words.subList(1, words.size())).checked(directive);
        }
        int close = words.stream().map(Word::text).toList().indexOf(")");
        String list =
                words.subList(2, Math.max(2, close)).stream().map(Word::text).collect(Collectors.joining(" "));
        boolean variadic = list.endsWith("...");
        List<String> names = list.isEmpty()
                ? List.of()
                : List.of(list.replaceFirst("(?<=\\w) \\.{3}$", "")
                        .replaceFirst("\\.{3}$", REST)
                        .split(" , ", -1));
        if (close < 0
                || !names.stream().allMatch(each -> each.matches("[A-Za-z_]\\w*"))
                || Set.copyOf(names).size() < names.size()) {
            throw directive.wrong(
                    "the parameters of a macro are different names in parentheses, with commas between them");
        }
        return new Macro(directive, names, variadic, words.subList(close + 1, words.size())).checked(directive);
    }

    private Macro checked(Directive directive) {
        if (!body.isEmpty()
                && (body.get(0).is("##") || body.get(body.size() - 1).is("##"))) {
            throw directive.wrong("'##' joins two tokens, so it cannot stand at an end of a macro's text");
        }
        for (int i = 0; i < body.size(); i++) {
            if (parameters != null && body.get(i).is("#") && (i + 1 == body.size() || indexOf(body.get(i + 1)) < 0)) {
                throw directive.wrong("expected a parameter of the macro after '#'");
            }
        }
        return this;
    }

    /** Returns a macro that the preprocessor itself defines, such as {@code __LINE__}. */
    static Macro builtIn(String name, TokenKind kind, String value, Place place) {
        List<Word> words = List.of(
                new Word(TokenKind.NAME, name, place, false, Set.of()), new Word(kind, value, null, true, Set.of()));
        return of(new Directive(place, false, "define", words));
    }

    /** Returns the body, in which each {@code __VA_OPT__} is decided by whether there are variable arguments. */
    List<Word> bodyFor(boolean hasRest) {
        if (!variadic) {
            return body;
        }
        List<Word> kept = new ArrayList<>();
        int open = 0;
        for (int i = 0; i < body.size(); i++) {
            Word word = body.get(i);
            if (open == 0
                    && word.is("__VA_OPT__")
                    && i + 1 < body.size()
                    && body.get(i + 1).is("(")) {
                open = 1;
                i++;
                // An empty word gives a neighbouring ## something to paste.
                kept.addAll(hasRest ? List.of() : List.of(Word.NOTHING));
            } else if (open == 0) {
                kept.add(word);
            } else {
                open += word.is("(") ? 1 : word.is(")") ? -1 : 0;
                kept.addAll(open > 0 && hasRest ? List.of(word) : List.of());
            }
        }
        return pastesWell(kept) ? kept : body;
    }

    private boolean pastesWell(List<Word> words) {
        return words.isEmpty()
                || !words.get(0).is("##") && !words.get(words.size() - 1).text().startsWith("#");
    }

    public boolean isFunctionLike() {
        return parameters != null;
    }

    /** Returns the names of the parameters. The variable arguments are {@code ...}. */
    public List<String> parameters() {
        return parameters == null
                ? List.of()
                : parameters.stream()
                        .map(each -> each.equals(REST) ? "..." : each)
                        .toList();
    }

    /** Returns the index of the parameter that the word names, or -1. */
    int indexOf(Word word) {
        return parameters == null ? -1 : parameters.indexOf(word.text());
    }

    public boolean meansTheSameAs(Macro other) {
        return Objects.equals(parameters, other.parameters)
                && body.stream()
                        .map(Word::text)
                        .toList()
                        .equals(other.body.stream().map(Word::text).toList());
    }

    public String name() {
        return name.text();
    }

    public boolean isEmpty() {
        return body.isEmpty();
    }

    /** Returns whether the macro's text starts with a name, as that of a type does. */
    public boolean startsWithName() {
        return !body.isEmpty() && body.get(0).isName();
    }

    /** Returns the name that the macro is only another name for. */
    public Optional<String> alias() {
        return parameters == null && body.size() == 1 && startsWithName()
                ? Optional.of(body.get(0).text())
                : Optional.empty();
    }

    /** Returns the place of the macro's name. */
    public Place place() {
        return name.spelling();
    }

    /** Returns the place of the whole directive. */
    public Place definition() {
        return definition;
    }

    @Override
    public String toString() {
        String named = variadic && !parameters.contains(REST) ? "..." : "";
        String head = parameters == null ? "" : "(" + String.join(", ", parameters()) + named + ")";
        return ("#define " + name() + head + " " + Word.join(body)).strip();
    }
}
