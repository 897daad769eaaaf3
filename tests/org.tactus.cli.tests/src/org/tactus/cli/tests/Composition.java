package org.tactus.cli.tests;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Three random programs with random wires, once under a controller and once in an Argos parallel. */
final class Composition {
    static final int UNTIL = 300;

    private static final int MACHINES = 3;

    final boolean hasLoops;
    final String inputs;

    private final Path folder;
    private final List<String> instances = new ArrayList<>();

    /** It writes the programs. Without loops, each hears only those that are made before it. */
    Composition(long seed, boolean hasLoops, Path folder) {
        this.hasLoops = hasLoops;
        this.folder = folder;
        Random random = Tools.random(seed);
        ChartGenerator charts = new ChartGenerator(seed);
        for (int i = 0; i < MACHINES; i++) {
            Tools.write(
                    folder,
                    "P" + i + ".argos",
                    "program P" + i + " { input x, y; output u, v;\n"
                            + charts.deterministic(List.of("x", "y"), List.of("u", "v"))
                                    .text() + "}");
            List<String> heard = Stream.concat(
                            Stream.of("a", "b"),
                            IntStream.range(0, hasLoops ? MACHINES : i).mapToObj(wire -> "w" + wire))
                    .toList();
            instances.add("P%d(%s, %s, w%d, %s)"
                    .formatted(
                            i,
                            heard.get(random.nextInt(2)),
                            heard.get(random.nextInt(1, heard.size())),
                            i,
                            random.nextBoolean() ? "o" : "p"));
        }
        Collections.shuffle(instances, random);
        inputs = IntStream.range(0, UNTIL / 10)
                .boxed()
                .flatMap(round -> Stream.of("a", "b")
                        .filter(unused -> random.nextBoolean())
                        .map(input -> 10 * round + " " + input))
                .collect(Collectors.joining(", "));
    }

    Path writeArgos() {
        return Tools.write(
                folder.resolve("whole"),
                "whole.argos",
                """
                import "../P0.argos"; import "../P1.argos"; import "../P2.argos";
                program Whole { input a, b; output o, p; timing sample period 10 lag 2 unit ns;
                  local w0, w1, w2 { parallel { run %s; } } }
                """
                        .formatted(String.join("; run ", instances)));
    }

    Path writeSystem() {
        return Systems.write(
                folder,
                IntStream.range(0, MACHINES)
                        .mapToObj(i ->
                                (hasLoops ? "nonstrict " : "") + "machine M" + i + " = " + instances.get(i) + ";\n")
                        .collect(Collectors.joining(
                                "",
                                "node n; sensor a { period 11 ns; } sensor b { period 11 ns; } signal o, p;\n"
                                        + "controller C on n { period 10 ns; execution 2 ns; local w0, w1, w2;\n",
                                "}")));
    }
}
