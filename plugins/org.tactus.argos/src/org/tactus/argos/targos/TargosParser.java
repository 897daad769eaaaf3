package org.tactus.argos.targos;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;

/** Parses TARGOS. The parser throws a diagnostic at the first syntax error. */
final class TargosParser {
    private static final Pattern TOKEN = Pattern.compile("%[^\r\n]*+|\\w++|[^\\s\\h]");
    private static final Set<String> RESERVED = Set.of(
            "AUTOMATON",
            "init",
            "INTERNAL",
            "from",
            "PAR",
            "ENDPAR",
            "PROCESS",
            "RAFF",
            "STATES",
            "to",
            "TARGOS",
            "ENDTARGOS",
            "TRANS",
            "with",
            "after");

    private final List<Place> tokens = new ArrayList<>();
    private final Deque<Place> comments = new ArrayDeque<>();
    private int next;
    private int depth;

    private TargosParser(SourceFile file) {
        TOKEN.matcher(file.text()).results().forEach(match -> (match.group().startsWith("%") ? comments : tokens)
                .add(file.place(match.start(), match.group().length())));
        tokens.add(file.place(file.text().stripTrailing().length(), 0));
    }

    static Targos parse(SourceFile file) {
        return new TargosParser(file).program();
    }

    private Targos program() {
        require("TARGOS");
        List<String> heading = new ArrayList<>(comments());
        List<Targos.Machine> machines = new ArrayList<>();
        do {
            machines.add(machine());
        } while (peek().equals("AUTOMATON"));
        if (!accept("PROCESS")) {
            throw expected("'from', 'AUTOMATON' or 'PROCESS'");
        }
        Place name = name("the name of the process");
        heading.addAll(comments());
        Targos.Term process = term();
        require("ENDTARGOS");
        if (next < tokens.size() - 1) {
            throw expected("the end of the file");
        }
        comments.forEach(rest -> heading.add(rest.text().substring(1)));
        return new Targos(heading, machines, name, process);
    }

    private Targos.Machine machine() {
        require("AUTOMATON");
        Place name = name("the name of the automaton");
        List<String> about = comments();
        require("STATES");
        List<Targos.Mode> states = new ArrayList<>();
        while (isName()) {
            states.add(new Targos.Mode(name("a state"), accept("init"), comments()));
        }
        require("TRANS");
        List<Targos.Step> transitions = new ArrayList<>();
        while (accept("from")) {
            transitions.add(transition());
        }
        return new Targos.Machine(name, about, states, transitions);
    }

    private Targos.Step transition() {
        Place from = name("a state");
        require("to");
        Place to = name("a state");
        if (accept("after")) {
            if (!peek().matches("\\d+")) {
                throw expected("a count");
            }
            return new Targos.Step(
                    from,
                    to,
                    name("a count"),
                    name("a signal"),
                    List.of(new Targos.Alternative(List.of(), outputs())),
                    comments());
        }
        List<Targos.Alternative> alternatives = new ArrayList<>();
        if (accept("with")) {
            do {
                alternatives.add(new Targos.Alternative(peek().equals("/") ? List.of() : guard(), outputs()));
            } while (accept("+"));
        } else {
            alternatives.add(new Targos.Alternative(List.of(), List.of()));
        }
        return new Targos.Step(from, to, null, null, alternatives, comments());
    }

    private List<Targos.Literal> guard() {
        List<Targos.Literal> literals = new ArrayList<>();
        do {
            // Listings that were copied from a PDF have a typographic minus.
            boolean negated = accept("-") || accept("\u2212");
            literals.add(new Targos.Literal(name("a signal"), negated));
        } while (accept("."));
        return literals;
    }

    private List<Place> outputs() {
        return accept("/") ? signals() : List.of();
    }

    private List<Place> signals() {
        List<Place> names = new ArrayList<>();
        do {
            names.add(name("a signal"));
        } while (accept(","));
        return names;
    }

    private Targos.Term term() {
        if (++depth > Limits.BRACKET_NESTING / 2) {
            throw Problem.LIMIT
                    .at(tokens.get(next), "the nesting here", Limits.BRACKET_NESTING / 2 + " processes")
                    .toException();
        }
        Targos.Term term = accept("PAR") ? together() : accept("INTERNAL") ? internal() : refined();
        depth--;
        return term;
    }

    private Targos.Term together() {
        List<Targos.Term> parts = new ArrayList<>();
        do {
            parts.add(term());
        } while (peek().matches("PAR|INTERNAL|RAFF"));
        require("ENDPAR");
        return new Targos.Together(parts);
    }

    private Targos.Term internal() {
        require("(");
        List<Place> names = signals();
        require(")");
        if (depth == 1 && !peek().equals("{")) {
            return new Targos.Internal(names, term());
        }
        require("{");
        Targos.Term body = term();
        require("}");
        return new Targos.Internal(names, body);
    }

    private Targos.Term refined() {
        if (!accept("RAFF")) {
            throw expected("a process (RAFF, PAR or INTERNAL)");
        }
        Targos.Refined refined = new Targos.Refined(name("an automaton"), new LinkedHashMap<>(), comments());
        if (accept("{")) {
            while (!accept("}")) {
                refined.children().put(name("a state or '}'"), term());
            }
        }
        return refined;
    }

    /** Takes and returns the remaining comments up to the end of the last token's line. */
    private List<String> comments() {
        List<String> taken = new ArrayList<>();
        while (!comments.isEmpty()
                && comments.peek().line() <= tokens.get(next - 1).line()) {
            taken.add(comments.pop().text().substring(1));
        }
        return taken;
    }

    private String peek() {
        return tokens.get(next).text();
    }

    private boolean isName() {
        return peek().matches("\\w+") && !RESERVED.contains(peek());
    }

    private Place name(String what) {
        if (!isName()) {
            throw expected(what);
        }
        return tokens.get(next++);
    }

    private boolean accept(String text) {
        boolean found = peek().equals(text);
        next += found ? 1 : 0;
        return found;
    }

    private void require(String text) {
        if (!accept(text)) {
            throw expected("'" + text + "'");
        }
    }

    private DiagnosticException expected(String what) {
        return Problem.TARGOS_SYNTAX
                .at(tokens.get(next), what, peek().isEmpty() ? "the end of the file" : "'" + peek() + "'")
                .toException();
    }
}
