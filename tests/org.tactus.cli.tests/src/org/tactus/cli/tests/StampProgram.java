package org.tactus.cli.tests;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A random application whose values are stamps. Agent Ai consults vi and displays the next variable, and one pair of
 * agents may also share the variable {@code side}. Each branch follows its own bit of the input {@code coin}.
 *
 * <p>The analysis gets the program with ordinary arithmetic. The simulator gets the same agents, with macros that take
 * the newest of two stamps and that pass the stamp of a condition on.
 */
final class StampProgram {
    private static final int MOST_BRANCHES = 4;
    private static final int[] PERIODS = {1, 2, 2, 3, 4, 4, 6};
    private static final String HEADER =
            """
            typedef struct { int first, second; } pair_t;
            void host_copy(int *to, int value);
            int host_shift(pair_t *line, int value);
            int host_newest(int a, int b);
            """;
    private static final String HOST =
            """
            #include "host.h"
            void host_copy(int *to, int value) { *to = value; }
            int host_shift(pair_t *line, int value) { line->second = line->first; line->first = value; return line->second; }
            int host_newest(int a, int b) { if (a > b) { return a; } return b; }
            """;
    private static final String FUNCTIONS =
            """
            int first_of(int a, int b) { (void) b; return a; }
            void swap(int *a, int *b) { int old = *a; *a = *b; *b = old; }
            """;

    private final Random random;
    private final List<Ticking> clocks = new ArrayList<>();
    private final List<Ticking> sampling = new ArrayList<>();
    private final List<StampAgent> agents = new ArrayList<>();
    private final StringBuilder agentTexts = new StringBuilder();
    private final StringBuilder header = new StringBuilder(HEADER);
    private final StringBuilder host = new StringBuilder(HOST);
    private final StringBuilder functions = new StringBuilder(FUNCTIONS);
    private final Ticking sideClock;

    /** The agent that consults {@code side}, or 0 if there is no such variable. */
    private final int sideReader;

    private int bits;
    private int delays;

    /** A clock. */
    record Ticking(String name, int period, int offset) {
        boolean ticksAt(int date) {
            return date % period == offset;
        }
    }

    /** What the values of a written program mean. */
    enum Form {
        /** Ordinary numbers. */
        PLAIN,
        /** The stamps of the chain of variables. */
        VARIABLES,
        /** The dates of the first agent's reads. The last variable shows each publication at once. */
        AGENTS,
        /** The same dates, which now pass through {@code side}. */
        AGENTS_BY_SIDE
    }

    StampProgram(long seed, int longest) {
        random = Tools.random(seed);
        int length = random.nextInt(8) == 0 ? 1 : 2 + random.nextInt(longest - 1);
        for (int i = 0; i < 3; i++) {
            int period = PERIODS[random.nextInt(PERIODS.length)];
            clocks.add(new Ticking("c" + i, period, random.nextInt(3) == 0 ? random.nextInt(period) : 0));
        }
        IntStream.rangeClosed(0, length).forEach(i -> sampling.add(clocks.get(random.nextInt(clocks.size()))));
        sideClock = clocks.get(random.nextInt(clocks.size()));
        sideReader = random.nextInt(3) == 0 ? random.nextInt(length) : 0;
        boolean mayBranch = random.nextInt(5) < 3;
        for (int i = 0; i < length; i++) {
            agents.add(new StampAgent(this, random, i, mayBranch && (i > 0 || random.nextBoolean())));
            agentTexts.append(agents.get(i).text(i > 0 && i == sideReader, i + 1 == sideReader));
        }
    }

    String anyClock() {
        return clocks.get(random.nextInt(clocks.size())).name;
    }

    boolean hasFreeBit() {
        return bits < MOST_BRANCHES;
    }

    int takeBit() {
        return 1 << bits++;
    }

    /** Defines a function that returns the argument of its previous call, and returns its name. */
    String delay(boolean inHost) {
        String name = "delay" + delays++;
        (inHost ? host : functions)
                .append("int " + name + "(int now) { static int kept; int old = kept; kept = now; return old; }\n");
        header.append(inHost ? "int " + name + "(int now);\n" : "");
        return name;
    }

    /** Returns how many values of the coin differ in their branches. */
    int coins() {
        return 1 << bits;
    }

    int length() {
        return agents.size();
    }

    boolean hasSide() {
        return sideReader > 0;
    }

    boolean firstAgentBranches() {
        return agents.get(0).branches();
    }

    Ticking lastClock() {
        return sampling.get(length());
    }

    String chain(boolean ofAgents) {
        return IntStream.range(0, length() + (ofAgents ? 0 : 1))
                .mapToObj(i -> (ofAgents ? "A" : "v") + i)
                .collect(Collectors.joining(","));
    }

    /** Writes the program with its host C, and returns its PsyC file. */
    Path write(Path folder, Form form) {
        Tools.write(folder, "host.h", header.toString());
        Tools.write(folder, "host.c", host.toString());
        return Tools.write(folder, "p.psy", text(form));
    }

    String text(Form form) {
        StringBuilder text = new StringBuilder("#include \"host.h\"\n" + macros(form) + "source ms tick 1 ms;\n");
        clocks.forEach(
                each -> text.append("clock %s = %d * ms + %d;\n".formatted(each.name, each.period, each.offset)));
        for (int i = 0; i <= length(); i++) {
            boolean isLeftOut = isOfAgents(form) && (i == 0 || i == length());
            text.append("temporal int v%d with %s;\n".formatted(i, isLeftOut ? "ms" : sampling.get(i).name));
        }
        text.append(hasSide() ? "temporal int side with " + sideClock.name + ";\n" : "");
        return text + "temporal int coin with ms;\n" + functions + agentTexts;
    }

    private static boolean isOfAgents(Form form) {
        return form == Form.AGENTS || form == Form.AGENTS_BY_SIDE;
    }

    private String macros(Form form) {
        StringBuilder text = new StringBuilder(
                form == Form.PLAIN
                        ? "#define BOTH(a, b) ((a) + (b))\n#define ANSWER(target, stamp)\n"
                        : "#define BOTH(a, b) host_newest(a, b)\n"
                                + "#define ANSWER(target, stamp) target = host_newest(target, stamp)\n");
        boolean bySide = form == Form.AGENTS_BY_SIDE;
        text.append("#define SIDE(k) " + (form == Form.PLAIN || bySide ? "$[k]side" : "0") + "\n");
        for (int i = 0; i < length(); i++) {
            // Without its sampling, the input of k ticks ago is k periods older than the read.
            String unsampled = "host_newest(0, $[0]v0 - (k) * " + sampling.get(0).period + ")";
            String read = i == 0 && isOfAgents(form) ? unsampled : bySide && i == sideReader ? "0" : "$[k]v" + i;
            text.append("#define READ" + i + "(k) " + read + "\n");
        }
        return text.toString();
    }

    @Override
    public String toString() {
        return text(Form.PLAIN);
    }
}
