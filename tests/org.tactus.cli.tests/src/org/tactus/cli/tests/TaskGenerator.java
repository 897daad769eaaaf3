package org.tactus.cli.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Random actors and controllers on two nodes, with times of a few nanoseconds, and the events of their one sensor. */
final class TaskGenerator {
    static final int UNTIL = 400;
    static final String RELAY =
            "program Relay { input x, y; output z; automaton A { initial state S; S -> S on x | y / z; } }";

    final String inputs;

    private final Random random;
    private final StringBuilder text = new StringBuilder();
    private final List<String> signals = new ArrayList<>(List.of("button"));

    TaskGenerator(long seed, boolean withControllers) {
        random = Tools.random(seed);
        int gap = random.nextInt(15, 40);
        text.append("node n0; node n1; bus { latency %d ns; } seed %d; sensor button { period %d ns; }%n"
                .formatted(random.nextInt(1, 6), seed % 1000, gap));
        inputs = IntStream.iterate(
                        random.nextInt(gap),
                        date -> date < UNTIL,
                        date -> date + gap + random.nextInt(2) * random.nextInt(gap))
                .mapToObj(date -> date + " button")
                .collect(Collectors.joining(", "));
        int period = random.nextInt(30, 70);
        text.append("transaction T: A0 -> A1 -> A2 { period %d ns; offset %d ns; %s }%n"
                .formatted(
                        period,
                        random.nextInt(9),
                        random.nextInt(4) == 0 ? "" : "deadline " + random.nextInt(period / 2, period + 1) + " ns;"));
        addActor("", "");
        addActor("when s0", deadline(14));
        addActor("when s1", "");
        for (int left = random.nextInt(1, 5); left > 0; left--) {
            addAny(withControllers);
        }
    }

    String members() {
        return text.toString();
    }

    private String pick() {
        return signals.get(random.nextInt(signals.size()));
    }

    private String deadline(int longest) {
        return random.nextBoolean() ? "" : "deadline " + random.nextInt(longest / 2, longest + 1) + " ns;";
    }

    private void addAny(boolean withControllers) {
        int period = random.nextInt(10, 40);
        switch (random.nextInt(withControllers ? 4 : 3)) {
            case 0 -> addActor("when " + pick(), deadline(period));
            case 1 -> addActor(
                    "", "period " + period + " ns; offset " + random.nextInt(period) + " ns; " + deadline(period));
            case 2 -> addActor(
                    "",
                    "period " + period + " ns; start when " + pick() + "; stop when " + pick() + "; "
                            + deadline(period));
            default -> add(
                    "controller",
                    "",
                    List.of("", "period " + period + " ns;", "resolution 7 ns;").get(random.nextInt(3))
                            + " machine M = Relay(" + pick() + ", " + pick() + ", OUT);");
        }
    }

    private void addActor(String trigger, String properties) {
        add("actor", trigger, properties + " do { OUT = OUT / 3 + " + pick() + " + 1; }");
    }

    private void add(String kind, String trigger, String inside) {
        int index = signals.size() - 1;
        int best = random.nextInt(1, 4);
        text.append("signal s%d; %s A%1$d on n%d %s { priority %d; execution %d ns to %d ns; %s }%n"
                .formatted(
                        index,
                        kind,
                        random.nextInt(2),
                        trigger,
                        random.nextInt(4),
                        best,
                        best + random.nextInt(4),
                        inside.replace("OUT", "s" + index)));
        signals.add("s" + index);
    }
}
