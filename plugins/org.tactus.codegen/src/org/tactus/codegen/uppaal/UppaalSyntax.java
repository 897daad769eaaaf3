package org.tactus.codegen.uppaal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tactus.codegen.text.NameScope;
import org.tactus.codegen.text.Resources;
import org.tactus.core.timed.Network;
import org.tactus.core.timed.Network.Name;
import org.tactus.core.timed.Term;

/** The names and terms of a network in UPPAAL's syntax. */
final class UppaalSyntax {
    private static final Set<String> RESERVED = Set.copyOf(Resources.words("uppaal/reserved.txt"));
    private static final List<List<String>> PRECEDENCE = List.of(
            List.of("imply"),
            List.of("&&"),
            List.of("==", "!=", "<", "<=", ">", ">="),
            List.of("+", "-"),
            List.of("*", "%"));

    private final Map<Name, String> names = new IdentityHashMap<>();
    private final Set<String> renamed = new LinkedHashSet<>();

    /**
     * Assigns the names, starting with the user's. A location's name must not hide a global from the automaton's
     * labels.
     */
    UppaalSyntax(Network network) {
        List<Name> globals = Stream.concat(
                        network.automata().stream().map(Network.Automaton::name),
                        network.declarations().stream().map(Network.Declaration::name))
                .toList();
        NameScope users = new NameScope(null, RESERVED);
        assign(globals, true, users);
        Set<String> labels = new HashSet<>();
        for (Network.Automaton automaton : network.automata()) {
            labels.addAll(assign(locations(automaton), true, new NameScope(users, List.of())));
        }
        NameScope generated = new NameScope(users, labels);
        assign(globals, false, generated);
        network.automata()
                .forEach(automaton -> assign(locations(automaton), false, new NameScope(generated, List.of())));
    }

    private static List<Name> locations(Network.Automaton automaton) {
        return automaton.locations().stream().map(Network.Location::name).toList();
    }

    private List<String> assign(List<Name> all, boolean users, NameScope scope) {
        List<String> given = new ArrayList<>();
        // Reserved names come last, so that adding an underscore takes no name that the user also chose.
        List<Name> inTurn = all.stream()
                .filter(each -> each.isUsers() == users)
                .sorted(Comparator.comparing(each -> RESERVED.contains(each.wanted())))
                .toList();
        for (Name name : inTurn) {
            String text = scope.fresh(RESERVED.contains(name.wanted()) ? name.wanted() + "_" : name.wanted());
            names.put(name, text);
            given.add(text);
            if (users && !text.equals(name.wanted())) {
                renamed.add(name.wanted() + " is called " + text + " here, as its own name is reserved or taken.");
            }
        }
        return given;
    }

    /** Returns a sentence for each of the user's names that had to change. */
    Set<String> renamings() {
        return renamed;
    }

    String of(Term term) {
        if (term instanceof Name name) {
            return names.get(name);
        }
        if (term instanceof Term.Operation operation) {
            return operation.operator().equals("&&") ? conjunction(operation.operands(), " ") : operation(operation);
        }
        if (term instanceof Term.Choice choice) {
            return of(choice.condition()) + " ? " + of(choice.then()) + " : " + of(choice.otherwise());
        }
        if (term instanceof Term.At at) {
            return of(at.automaton()) + "." + of(at.location().name());
        }
        return term instanceof Term.Number number ? Long.toString(number.value()) : ((Term.Word) term).text();
    }

    /** Returns a conjunction nested to the right, which is the only form that the converter to TChecker reads. */
    String conjunction(List<Term> conditions, String space) {
        List<String> texts =
                conditions.stream().map(each -> operand(each, level("&&"))).toList();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < texts.size(); i++) {
            text.append(i == 0 ? "" : " &&" + space)
                    .append(i > 0 && i < texts.size() - 1 ? "(" : "")
                    .append(texts.get(i));
        }
        return text + ")".repeat(Math.max(0, texts.size() - 2));
    }

    private String operation(Term.Operation operation) {
        int level = level(operation.operator());
        return operation.operands().stream()
                .map(each -> operand(each, level))
                .collect(Collectors.joining(" " + operation.operator() + " "));
    }

    private String operand(Term term, int outer) {
        boolean loose =
                term instanceof Term.Choice || term instanceof Term.Operation inner && level(inner.operator()) <= outer;
        return loose ? "(" + of(term) + ")" : of(term);
    }

    private static int level(String operator) {
        return IntStream.range(0, PRECEDENCE.size())
                .filter(level -> PRECEDENCE.get(level).contains(operator))
                .findFirst()
                .orElseThrow();
    }
}
