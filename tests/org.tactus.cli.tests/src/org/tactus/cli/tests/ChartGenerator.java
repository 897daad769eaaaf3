package org.tactus.cli.tests;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tactus.cli.tests.Chart.Arrow;
import org.tactus.cli.tests.Chart.Condition;
import org.tactus.cli.tests.Chart.Mode;

/** Makes random Argos programs, right and wrong, with their timing and their inputs. Dates count quarters of a unit. */
final class ChartGenerator {
    static final List<String> INPUTS = List.of("a", "b", "c");
    static final List<String> OUTPUTS = List.of("o", "p");
    static final int UNTIL = 160;

    final Chart part;
    final Chart main;
    /** Whether b and c are exclusive. */
    final boolean exclusive;

    final boolean eventDriven;
    final int period;
    final int lag;
    final List<TimedEvent> inputs = new ArrayList<>();

    private final Random random;
    /** Guards may overlap only in programs with no local but the outermost. */
    private boolean overlapping;

    private int locals;

    ChartGenerator(long seed) {
        random = new Random(seed * 7919);
        part = machine(List.of("x"), List.of("y"), 0);
        overlapping = random.nextInt(3) == 0;
        main = random.nextInt(4) > 0 ? hiding(INPUTS, OUTPUTS, 2) : process(INPUTS, OUTPUTS, 2);
        exclusive = random.nextInt(3) == 0;
        eventDriven = random.nextBoolean();
        period = 2 * random.nextInt(eventDriven ? 0 : 1, 4);
        lag = List.of(0, period, 2 * random.nextInt(period / 2 + 1)).get(random.nextInt(3));
        int lastRival = -UNTIL;
        for (int date = random.nextInt(3);
                date < UNTIL;
                date += random.nextInt(4) == 0 ? 0 : random.nextInt(1, period + 4)) {
            String input = pick(INPUTS);
            if (!exclusive || input.equals("a") || date > lastRival + period) {
                inputs.add(new TimedEvent(date, input));
                lastRival = input.equals("a") ? lastRival : date;
            }
        }
    }

    static String decimal(int quarters) {
        return BigDecimal.valueOf(25L * quarters, 2).stripTrailingZeros().toPlainString();
    }

    String text() {
        return "program Part { input x; output y;\n" + part.text().indent(2)
                + "}\nprogram Main { input a, b, c; output o, p;\n"
                + (exclusive ? "  exclusive b, c;\n" : "")
                + "  timing %s period %s lag %s;\n"
                        .formatted(eventDriven ? "event" : "sample", decimal(period), decimal(lag))
                + main.text().indent(2) + "}\n";
    }

    String inputsText() {
        return inputs.stream()
                .map(event -> decimal(event.date()) + "," + event.channel() + "\n")
                .collect(Collectors.joining("", "date,signal\n", ""));
    }

    /** One more automaton, whose guards never overlap. */
    Chart deterministic(List<String> tested, List<String> emitted) {
        overlapping = false;
        return machine(tested, emitted, 0);
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private Chart process(List<String> tested, List<String> emitted, int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(8)) {
            case 1, 2 -> together(tested, emitted, depth - 1);
            case 3 -> overlapping ? together(tested, emitted, depth - 1) : hiding(tested, emitted, depth - 1);
            case 4 -> new Chart.Frozen(pick(tested), process(tested, emitted, depth - 1));
            case 5 -> new Chart.Instance(pick(tested), pick(emitted), part);
            default -> machine(tested, emitted, depth);
        };
    }

    private Chart together(List<String> tested, List<String> emitted, int depth) {
        return new Chart.Together(process(tested, emitted, depth), process(tested, emitted, depth));
    }

    /** The first part mostly talks and the second mostly listens, so that many programs have a cycle and still are right. */
    private Chart hiding(List<String> tested, List<String> emitted, int depth) {
        List<String> signals = IntStream.range(0, random.nextInt(1, 3))
                .mapToObj(i -> "l" + locals++)
                .toList();
        List<String> allTested =
                Stream.of(tested, signals, signals).flatMap(List::stream).toList();
        List<String> allEmitted =
                Stream.of(emitted, signals).flatMap(List::stream).toList();
        return new Chart.Hiding(
                signals,
                new Chart.Together(
                        process(random.nextInt(3) == 0 ? allTested : tested, allEmitted, depth),
                        process(allTested, random.nextInt(3) == 0 ? allEmitted : emitted, depth)));
    }

    private Chart machine(List<String> tested, List<String> emitted, int depth) {
        int size = random.nextInt(1, 4);
        List<Mode> modes = new ArrayList<>();
        while (modes.size() < size) {
            Condition first = condition(tested, 1);
            Condition second = condition(tested, 1);
            List<Arrow> arrows = new ArrayList<>(List.of(arrow(first, emitted, size)));
            if (random.nextBoolean()) {
                arrows.add(arrow(
                        overlapping && random.nextInt(4) == 0 ? second : both(second, not(first)), emitted, size));
            }
            int limit = Math.max(0, random.nextInt(-6, 4));
            if (limit > 0) {
                arrows.add(arrow(null, emitted, size));
            }
            modes.add(new Mode(
                    limit,
                    pick(tested),
                    depth > 0 && random.nextInt(3) == 0 ? process(tested, emitted, depth - 1) : null,
                    arrows));
        }
        return new Chart.Machine(modes);
    }

    private Arrow arrow(Condition condition, List<String> emitted, int size) {
        return new Arrow(
                condition,
                emitted.stream().filter(signal -> random.nextInt(5) < 2).collect(Collectors.toCollection(TreeSet::new)),
                random.nextInt(size));
    }

    private Condition condition(List<String> tested, int depth) {
        if (depth == 0 || random.nextBoolean()) {
            String signal = pick(tested);
            Condition present = new Condition(signal, signals -> signals.contains(signal));
            return random.nextInt(4) == 0 ? not(present) : present;
        }
        Condition left = condition(tested, depth - 1);
        Condition right = condition(tested, depth - 1);
        return random.nextBoolean()
                ? both(left, right)
                : new Condition(
                        "(" + left.text() + " | " + right.text() + ")",
                        left.holds().or(right.holds()));
    }

    private static Condition both(Condition left, Condition right) {
        return new Condition(left.text() + " & " + right.text(), left.holds().and(right.holds()));
    }

    private static Condition not(Condition operand) {
        return new Condition("!(" + operand.text() + ")", operand.holds().negate());
    }
}
