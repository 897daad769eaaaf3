package org.tactus.cli.tests;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * One random agent of a {@link StampProgram}. It hands its input from place to place until the value reaches its output.
 * The steps come in any order and in any action, so a value may wait for several rounds.
 */
final class StampAgent {
    private final StampProgram program;
    private final Random random;
    private final int index;
    private final boolean mayBranch;
    private final boolean hasTwoBodies;
    private final List<Step> steps = new ArrayList<>();
    private final StringBuilder globals = new StringBuilder();
    private final StringBuilder locals = new StringBuilder();

    /** The places that keep their values from one round of a body to the next. */
    private final List<String> kept = new ArrayList<>();

    private boolean branches;
    private int names;

    /** Statements at a position between 0 and 1 in the agent's round. */
    private record Step(double position, String text) {}

    StampAgent(StampProgram program, Random random, int index, boolean mayBranch) {
        this.program = program;
        this.random = random;
        this.index = index;
        this.mayBranch = mayBranch;
        hasTwoBodies = random.nextInt(4) == 0;
    }

    String text(boolean readsSide, boolean writesSide) {
        String output = "v" + (index + 1);
        double[] positions = random.doubles(1 + random.nextInt(3)).toArray();
        String value = read(readsSide);
        for (int i = 0; i < positions.length; i++) {
            boolean isLast = i == positions.length - 1;
            String target = isLast ? output : place(!hasTwoBodies && positions[i] < positions[i + 1]);
            steps.add(new Step(positions[i], guarded(target, value)));
            if (isLast && writesSide) {
                steps.add(new Step(random.nextDouble(), "side = " + output + ";"));
            }
            value = target;
        }
        kept.add(output);
        if (random.nextInt(3) == 0) {
            String target = pick(kept);
            String other = random.nextInt(5) == 0 ? "0" : random.nextBoolean() ? read(readsSide) : pick(kept);
            steps.add(new Step(
                    random.nextDouble(),
                    target + " = " + (random.nextBoolean() ? other : "BOTH(" + target + ", " + other + ")") + ";"));
        }
        for (int i = random.nextInt(3); i > 0; i--) {
            steps.add(new Step(random.nextDouble(), waiting()));
        }
        steps.add(new Step(1, advance()));
        String bodies = bodies(output + " = " + read(readsSide) + ";");
        return "agent A%d%s {\n  consult 2 $ v%1$d;%s%s display v%d : all;%s\n%s%s}\n"
                .formatted(
                        index,
                        random.nextInt(3) == 0
                                ? " (starttime " + (1 + random.nextInt(6)) + " with " + program.anyClock() + ")"
                                : "",
                        readsSide ? " consult 1 $ side;" : "",
                        branches ? " consult 0 $ coin;" : "",
                        index + 1,
                        writesSide ? " display side : all;" : "",
                        globals.isEmpty() ? "" : "  global {" + globals + " }\n",
                        bodies);
    }

    boolean branches() {
        return branches;
    }

    private String read(boolean readsSide) {
        String main = "READ" + index + "(" + (random.nextInt(3) == 0 ? random.nextInt(3) : 0) + ")";
        return readsSide ? "BOTH(" + main + ", SIDE(" + random.nextInt(2) + "))" : main;
    }

    private String place(boolean mayBeLocal) {
        String name = "p" + names++;
        if (mayBeLocal && random.nextBoolean()) {
            locals.append("    int ").append(name).append(" = 0;\n");
            return name;
        }
        int kind = random.nextInt(4);
        globals.append(kind == 0 ? " pair_t " : " int ").append(name).append(kind == 1 ? "[2];" : ";");
        kept.add(name + (kind == 0 ? ".second" : kind == 1 ? "[1]" : ""));
        return kept.get(kept.size() - 1);
    }

    private String global(String type, String suffix) {
        String name = "p" + names++;
        globals.append(" " + type + " " + name + suffix + ";");
        return name;
    }

    /** Returns statements that take a value to a target, either at once or after some calls. */
    private String move(String target, String value) {
        String form =
                switch (random.nextInt(20)) {
                    case 0 -> "T = BOTH(T, V);";
                    case 1 -> "T = G[1]; G[1] = G[0]; G[0] = V;".replace("G", global("int", "[2]"));
                    case 2 -> "for (int i = 2; i > 0; i--) { G[i] = G[i - 1]; } G[0] = V; T = G[2];"
                            .replace("G", global("int", "[3]"));
                    case 3 -> "G.second = G.first; G.first = V; T = G.second;".replace("G", global("pair_t", ""));
                    case 4 -> "{ pair_t old = G; G.first = V; T = old.first; }".replace("G", global("pair_t", ""));
                    case 5 -> "T = first_of(G, V); G = V;".replace("G", global("int", ""));
                    case 6 -> "T = " + program.delay(false) + "(V);";
                    case 7 -> "T = " + program.delay(true) + "(V);";
                    case 8 -> "host_copy(&T, V);";
                    case 9 -> "T = host_shift(&G, V);".replace("G", global("pair_t", ""));
                    case 10 -> "T = V; swap(&T, &G);".replace("G", global("int", ""));
                    case 11 -> "{ int *to = &T; *to = V; }";
                    case 12 -> "T = host_newest(G, V); G = V;".replace("G", global("int", ""));
                    default -> "T = V;";
                };
        return form.replaceAll("\\bT\\b", target).replaceAll("\\bV\\b", value);
    }

    /** Returns a move, which a branch may skip, replace or answer. */
    private String guarded(String target, String value) {
        if (!mayBranch() || random.nextBoolean()) {
            return move(target, value);
        }
        int bit = takeBit();
        String coin = "$[0]coin & " + bit;
        // The value takes part in the condition, but only the coin decides, so that a run can hold a branch.
        String stamped = "{ int tested = %s; if (($[0]coin + tested %% 2 * 256) & %d) ".formatted(value, bit);
        String answer = " ANSWER(" + target + ", tested); }";
        return switch (random.nextInt(8)) {
            case 0 -> "if (%s) { %s }".formatted(coin, move(target, value));
            case 1 -> stamped + "{ " + target + " = 0; }" + answer;
            case 2 -> stamped + "{ " + target + " = tested; }" + answer;
            case 3 -> stamped + "{ host_copy(&" + target + ", 0); }" + answer;
            case 4 -> "if (%s) { %s } %s".formatted(coin, advance(), move(target, value));
            case 5 -> "{ int now = %s; %s = (%s) ? now : G; G = now; }"
                    .formatted(value, target, coin)
                    .replace("G", global("int", ""));
            case 6 -> "switch (%s) { case 0: %s = %s; break; default: %s %2$s = %3$s; }"
                    .formatted(coin, target, value, advance());
            default -> "if (%s) { %s } else { %s = %s; }".formatted(coin, move(target, value), target, value);
        };
    }

    private String waiting() {
        if (mayBranch() && random.nextInt(3) == 0) {
            int bit = takeBit();
            return random.nextBoolean()
                    ? "if ($[0]coin & %d) { %s } else { %s }".formatted(bit, advance(), advance())
                    : "while ($[0]coin & %d) [2] { %s }".formatted(bit, advance());
        }
        return random.nextInt(6) == 0 ? "for (int n = 0; n < 2; n++) { " + advance() + " }" : advance();
    }

    private String advance() {
        return "advance " + (random.nextInt(4) == 0 ? 2 : 1) + " with " + program.anyClock() + ";";
    }

    /** Returns the bodies. A start-up body runs once, and a coin may lead into another mode and back. */
    private String bodies(String shortcut) {
        steps.sort(Comparator.comparingDouble(Step::position));
        boolean hasStartUp = random.nextInt(5) == 0;
        String main = hasStartUp ? "cycle" : "start";
        String others = hasStartUp
                ? body("start", (random.nextBoolean() ? shortcut + " " : "") + advance() + " jump cycle;")
                : "";
        String end = hasTwoBodies ? "    next " + main + ";\n" : "";
        if (mayBranch() && random.nextInt(3) == 0) {
            end += "    if ($[0]coin & " + takeBit() + ") { next other; }\n";
            String back = mayBranch() ? " if ($[0]coin & " + takeBit() + ") { jump " + main + "; }" : "";
            others += body("other", (random.nextInt(4) == 0 ? "" : shortcut + " ") + advance() + back);
        }
        int cut = hasTwoBodies ? random.nextInt(steps.size()) : 0;
        return others
                + (hasTwoBodies ? "  body " + main + " {\n" + lines(0, cut) + "    jump rest;\n  }\n" : "")
                + "  body " + (hasTwoBodies ? "rest" : main) + " {\n" + locals + lines(cut, steps.size()) + end
                + "  }\n";
    }

    private static String body(String name, String statements) {
        return "  body " + name + " { " + statements + " }\n";
    }

    private String lines(int from, int to) {
        return steps.subList(from, to).stream()
                .map(step -> "    " + step.text + "\n")
                .collect(Collectors.joining());
    }

    private boolean mayBranch() {
        return mayBranch && program.hasFreeBit();
    }

    private int takeBit() {
        branches = true;
        return program.takeBit();
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
