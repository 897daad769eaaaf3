package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Reads a UPPAAL file back and executes it, to tell whether it accepts a timed word. */
final class UppaalModel {
    private static final Pattern DECLARATION =
            Pattern.compile("(?:(clock|chan)|(?:const )?int\\[(-?\\d+),(\\d+)]) (\\w+)(?: = (-?\\d+))?;");

    private final int quanta;
    private final Map<String, Integer> slots = new HashMap<>();
    private final Set<String> clocks = new HashSet<>();
    private final Set<String> channels = new HashSet<>();
    private final Map<Integer, long[]> ranges = new HashMap<>();
    /** The variables and the clocks, then the location of each automaton. */
    private final List<Long> initial = new ArrayList<>();

    private final List<Place> locations = new ArrayList<>();
    private final Map<String, Integer> named = new HashMap<>();
    private final int firstAutomaton;
    private Predicate<String> isHidden = channel -> false;

    private record Place(ToLongFunction<long[]> invariant, boolean committed, List<Edge> edges) {}

    private record Edge(
            int automaton, int target, ToLongFunction<long[]> guard, String sync, List<Consumer<long[]>> updates) {}

    private record State(long[] values) {
        @Override
        public boolean equals(Object other) {
            return other instanceof State state && Arrays.equals(values, state.values);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(values);
        }
    }

    /** Time passes in steps of one quantum, and so many of them make a time unit. */
    UppaalModel(Path file, int quanta) {
        this.quanta = quanta;
        Element root = read(file);
        text(root, "declaration")
                .lines()
                .map(line -> line.replaceAll("//.*", "").strip())
                .filter(line -> !line.isEmpty())
                .forEach(this::declare);
        firstAutomaton = initial.size();
        List<Element> templates = children(root, "template");
        assertEquals(
                templates.stream().map(each -> text(each, "name")).collect(Collectors.joining(", ", "system ", ";")),
                text(root, "system"));
        templates.forEach(this::addAutomaton);
    }

    static Element read(Path file) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            return factory.newDocumentBuilder().parse(file.toFile()).getDocumentElement();
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw new AssertionError(e);
        }
    }

    static List<Element> children(Element parent, String tag) {
        NodeList all = parent.getElementsByTagName(tag);
        return IntStream.range(0, all.getLength())
                .mapToObj(i -> (Element) all.item(i))
                .toList();
    }

    private static String text(Element parent, String tag) {
        return children(parent, tag).get(0).getTextContent();
    }

    private static String label(Element parent, String kind, String fallback) {
        return children(parent, "label").stream()
                .filter(label -> label.getAttribute("kind").equals(kind))
                .map(Element::getTextContent)
                .findFirst()
                .orElse(fallback);
    }

    private void declare(String line) {
        Matcher parts = DECLARATION.matcher(line);
        assertTrue(parts.matches(), line);
        String name = parts.group(4);
        assertFalse(slots.containsKey(name) || channels.contains(name), name + " is declared twice");
        if ("chan".equals(parts.group(1))) {
            channels.add(name);
            return;
        }
        if (parts.group(1) == null) {
            ranges.put(initial.size(), new long[] {Long.parseLong(parts.group(2)), Long.parseLong(parts.group(3))});
        } else {
            clocks.add(name);
        }
        slots.put(name, initial.size());
        initial.add(parts.group(5) == null ? 0 : Long.parseLong(parts.group(5)));
    }

    private void addAutomaton(Element template) {
        Map<String, Integer> ids = new HashMap<>();
        for (Element location : children(template, "location")) {
            ids.put(location.getAttribute("id"), locations.size());
            named.put(text(template, "name") + "." + text(location, "name"), locations.size());
            locations.add(new Place(
                    parse(label(location, "invariant", "1")),
                    !children(location, "committed").isEmpty(),
                    new ArrayList<>()));
        }
        BiFunction<Element, String, Integer> reference =
                (parent, tag) -> ids.get(children(parent, tag).get(0).getAttribute("ref"));
        for (Element edge : children(template, "transition")) {
            List<Consumer<long[]>> updates = Arrays.stream(
                            label(edge, "assignment", "").split(","))
                    .filter(each -> !each.isBlank())
                    .map(this::update)
                    .toList();
            String sync = label(edge, "synchronisation", "");
            assertTrue(sync.isEmpty() || channels.contains(sync.substring(0, sync.length() - 1)), sync);
            locations
                    .get(reference.apply(edge, "source"))
                    .edges
                    .add(new Edge(
                            initial.size(),
                            reference.apply(edge, "target"),
                            parse(label(edge, "guard", "1")),
                            sync,
                            updates));
        }
        initial.add((long) reference.apply(template, "init"));
    }

    private Consumer<long[]> update(String text) {
        String[] sides = text.strip().split(" = ", 2);
        int slot = slots.get(sides[0]);
        ToLongFunction<long[]> value = parse(sides[1]);
        long[] range = ranges.getOrDefault(slot, new long[] {0, 0});
        return values -> {
            values[slot] = value.applyAsLong(values);
            assertTrue(range[0] <= values[slot] && values[slot] <= range[1], () -> text + " leaves its range");
        };
    }

    private ToLongFunction<long[]> parse(String text) {
        return UppaalExpression.parse(text, slots, clocks, quanta);
    }

    /** Whether it can do exactly these events, and no other before a date. */
    boolean accepts(List<TimedEvent> word, int until) {
        Set<State> states = silently(
                Set.of(new State(initial.stream().mapToLong(Long::longValue).toArray())));
        int next = 0;
        for (int date = 0; date < until && !states.isEmpty(); date++) {
            while (next < word.size() && word.get(next).date() == date) {
                String channel = word.get(next++).channel();
                states = silently(states.stream()
                        .flatMap(state -> synchronise(state, channel))
                        .collect(Collectors.toSet()));
            }
            states = silently(states.stream().flatMap(this::delay).collect(Collectors.toSet()));
        }
        return !states.isEmpty();
    }

    /** It also checks that no state is a deadlock. Clocks stop just past the largest constant that they are compared with. */
    boolean canReach(String automaton, String location, int largest) {
        Place goal = locations.get(named.get(automaton + "." + location));
        Place done = named.containsKey(automaton + ".Done") ? locations.get(named.get(automaton + ".Done")) : null;
        Set<State> all = new HashSet<>(
                Set.of(new State(initial.stream().mapToLong(Long::longValue).toArray())));
        for (Deque<State> pending = new ArrayDeque<>(all); !pending.isEmpty(); ) {
            State state = pending.remove();
            if (places(state.values).anyMatch(place -> place == goal)) {
                return true;
            }
            List<State> next =
                    Stream.concat(steps(state, channel -> true), delay(state)).toList();
            assertFalse(next.isEmpty(), "a deadlock");
            next.forEach(each -> clocks.stream()
                    .map(slots::get)
                    .forEach(slot -> each.values[slot] = Math.min(each.values[slot], (largest + 1L) * quanta)));
            // An observer that is done never looks at its clock again.
            next.stream()
                    .filter(each -> places(each.values).anyMatch(place -> place == done))
                    .forEach(each -> each.values[slots.get("t_" + automaton)] = 0);
            next.stream().filter(all::add).forEach(pending::add);
        }
        return false;
    }

    /** A word then has no events on them. */
    void hideChannels(Predicate<String> hidden) {
        isHidden = hidden;
    }

    boolean hasChannel(String name) {
        return channels.contains(name);
    }

    /** Those that take no time: an edge alone, or two on one of some channels. */
    private Stream<State> steps(State state, Predicate<String> allowed) {
        Stream<State> paired = places(state.values)
                .flatMap(place -> place.edges.stream())
                .filter(edge -> edge.sync.endsWith("?"))
                .map(edge -> edge.sync.substring(0, edge.sync.length() - 1))
                .distinct()
                .filter(allowed)
                .flatMap(channel -> synchronise(state, channel));
        return Stream.concat(enabled(state, "").flatMap(edge -> take(state, List.of(edge))), paired);
    }

    private Set<State> silently(Set<State> states) {
        Set<State> all = new HashSet<>(states);
        Deque<State> pending = new ArrayDeque<>(states);
        while (!pending.isEmpty()) {
            State state = pending.remove();
            steps(state, isHidden).filter(all::add).forEach(pending::add);
        }
        return all;
    }

    private Stream<State> synchronise(State state, String channel) {
        return enabled(state, channel + "!").flatMap(sender -> enabled(state, channel + "?")
                .filter(receiver -> receiver.automaton != sender.automaton)
                .flatMap(receiver -> take(state, List.of(sender, receiver))));
    }

    private Stream<Place> places(long[] values) {
        return Arrays.stream(values, firstAutomaton, values.length).mapToObj(index -> locations.get((int) index));
    }

    private Stream<Edge> enabled(State state, String sync) {
        return places(state.values)
                .flatMap(place -> place.edges.stream())
                .filter(edge -> edge.sync.equals(sync) && edge.guard.applyAsLong(state.values) != 0);
    }

    private Stream<State> take(State state, List<Edge> edges) {
        boolean leavesCommitted =
                edges.stream().anyMatch(edge -> locations.get((int) state.values[edge.automaton]).committed);
        if (!leavesCommitted && places(state.values).anyMatch(Place::committed)) {
            return Stream.empty();
        }
        long[] values = state.values.clone();
        for (Edge edge : edges) {
            edge.updates.forEach(update -> update.accept(values));
            values[edge.automaton] = edge.target;
        }
        return ifAllowed(values);
    }

    private Stream<State> delay(State state) {
        long[] values = state.values.clone();
        clocks.forEach(clock -> values[slots.get(clock)]++);
        return places(values).anyMatch(Place::committed) ? Stream.empty() : ifAllowed(values);
    }

    private Stream<State> ifAllowed(long[] values) {
        return places(values).allMatch(place -> place.invariant.applyAsLong(values) != 0)
                ? Stream.of(new State(values))
                : Stream.empty();
    }
}
