package org.tactus.cli.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A random task set with times of a few nanoseconds. Its chain passes on the value of the sensor {@code now}, which the
 * test sets to the date, so each value says when it was read. The initial value -1 is no stamp.
 */
final class StampedTasks {
    final List<String> chain = new ArrayList<>();
    final int buttonPeriod;

    private final Random random;
    private final String tag;
    private final int nodes;
    private final StringBuilder text = new StringBuilder();
    private final List<String> actors = new ArrayList<>();

    /** Each name ends in the tag. Without {@code forks}, the text is one that the first release reads. */
    StampedTasks(Random random, String tag, boolean forks) {
        this.random = random;
        this.tag = tag;
        nodes = random.nextInt(1, 4);
        buttonPeriod = random.nextInt(25, 70);
        IntStream.range(0, nodes).forEach(node -> text.append("node n" + node + tag + ";\n"));
        text.append("state sensor now%s = -1; sensor button%1$s { period %d ns; }\n".formatted(tag, buttonPeriod));
        for (int groups = random.nextInt(2, 5); groups > 0; groups--) {
            switch (random.nextInt(7)) {
                case 0 -> addActor(
                        "when " + (actors.isEmpty() || random.nextBoolean() ? "button" + tag : "v" + any(actors)),
                        deadline(20),
                        false);
                case 1, 2 -> {
                    int period = period();
                    String stop = random.nextInt(15) == 0 ? " stop when button" + tag + ";" : "";
                    addActor("", timing(period) + deadline(period) + stop, random.nextBoolean());
                }
                case 3 -> addActor(actors.isEmpty() ? "when button" + tag : "when v" + any(actors), "", true);
                default -> addTransaction(forks);
            }
        }
    }

    String members() {
        return text.toString();
    }

    private String any(List<String> names) {
        return names.get(random.nextInt(names.size()));
    }

    private int period() {
        return List.of(20, 30, 40, 40, 60, 60, 47).get(random.nextInt(7));
    }

    private String timing(int period) {
        return "period %d ns; offset %d ns; ".formatted(period, random.nextInt(3) * random.nextInt(period));
    }

    private String deadline(int longest) {
        return random.nextBoolean() ? "" : "deadline " + random.nextInt(longest / 2, longest + 1) + " ns;";
    }

    private void addTransaction(boolean forks) {
        int period = period();
        List<String> own = new ArrayList<>(
                List.of(addActor("", random.nextInt(5) == 0 ? deadline(10) : "", random.nextBoolean())));
        StringBuilder paths = new StringBuilder(own.get(0));
        for (int more = random.nextInt(1, 5); more > 0; more--) {
            String last = own.get(own.size() - 1);
            String before = forks && own.size() > 1 ? any(own) : last;
            own.add(addActor("when v" + before, "", random.nextInt(3) > 0));
            paths.append(before.equals(last) ? "" : ", " + before)
                    .append(" -> ")
                    .append(own.get(own.size() - 1));
        }
        text.append("transaction T%s: %s { %s%s }\n".formatted(own.get(0), paths, timing(period), deadline(period)));
    }

    private String addActor(String trigger, String properties, boolean wantsChain) {
        String name = "A" + actors.size() + tag;
        String body = "OUT = 1;";
        if (wantsChain || chain.isEmpty()) {
            body = any(List.of(
                            "OUT = IN;",
                            "OUT = IN;",
                            "OUT = max(OUT, IN);",
                            "OUT = old; old = IN;",
                            "old = IN; OUT = old;",
                            "OUT = older; older = old; old = IN;",
                            "n = n + 1; if (n % 3) OUT = old; else OUT = IN; old = IN;",
                            random.nextInt(4) == 0 ? "n = n + 1; if (n < 4) old = IN; OUT = old;" : "OUT = IN;"))
                    .replace("IN", chain.isEmpty() ? "now" + tag : "v" + chain.get(chain.size() - 1));
            chain.add(name);
        }
        int best = random.nextInt(1, 4);
        text.append(("signal v%s = -1; actor %1$s on n%d%s %s { priority %d; execution %d ns to %d ns; %s"
                        + " state n, old = -1, older = -1; do { %s } }\n")
                .formatted(
                        name,
                        random.nextInt(nodes),
                        tag,
                        trigger,
                        random.nextInt(3),
                        best,
                        best + random.nextInt(2) * random.nextInt(4),
                        properties,
                        body.replace("OUT", "v" + name)));
        actors.add(name);
        return name;
    }
}
