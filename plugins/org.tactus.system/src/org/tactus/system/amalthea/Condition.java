package org.tactus.system.amalthea;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** The condition of a branch, as a disjunction of conjunctions. Without any conjunction, its value is unknown. */
record Condition(List<List<Test>> alternatives) {
    static final Condition UNKNOWN = new Condition(List.of());
    static final Condition ALWAYS = new Condition(List.of(List.of()));

    private static final Map<String, String> RELATIONS =
            Map.of("EQUAL", "==", "NOT_EQUAL", "!=", "LESS_THAN", "<", "GREATER_THAN", ">");

    /** Compares a mode label with a number. */
    record Test(Element label, String operator, long value) {}

    static Condition of(Element disjunction, Model model) {
        List<List<Test>> alternatives = new ArrayList<>();
        for (Element entry : disjunction.all("entries")) {
            List<Test> tests = new ArrayList<>();
            for (Element test : entry.all("entries").isEmpty() ? List.of(entry) : entry.all("entries")) {
                Element label = model.target(test, "label", "modeLabels", "localLabels")
                        .or(() -> model.target(test, "valueProvider", "modeLabels"))
                        .filter(found -> found.tag.equals("modeLabels"))
                        .orElse(null);
                OptionalLong value = label == null ? OptionalLong.empty() : number(label, test.get("value"), model);
                if (value.isEmpty()) {
                    return UNKNOWN;
                }
                tests.add(new Test(label, RELATIONS.getOrDefault(test.get("relation"), "=="), value.getAsLong()));
            }
            alternatives.add(tests);
        }
        return new Condition(alternatives);
    }

    /** Returns the number that stands for a value of a mode label. The literals of a mode count from 0. */
    static OptionalLong number(Element label, String value, Model model) {
        boolean isReference = value.contains("?type=");
        int index = model.target(label, "mode", "modes").stream()
                .flatMap(mode -> mode.all("literals").stream())
                .map(Element::name)
                .toList()
                .indexOf(isReference ? Model.nameIn(value) : value);
        if (index >= 0) {
            return OptionalLong.of(index);
        }
        return value.matches("-?\\d{1,9}") ? OptionalLong.of(Long.parseLong(value)) : OptionalLong.empty();
    }

    Stream<Element> labels() {
        return alternatives.stream().flatMap(List::stream).map(Test::label);
    }
}
