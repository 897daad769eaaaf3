import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tactus.codegen.c.CGenerator;
import org.tactus.compiler.Pipeline;
import org.tactus.compiler.Settings;
import org.tactus.core.program.CheckedProgram;
import org.tactus.core.program.DeepStack;
import org.tactus.run.Experiment;
import org.tactus.run.Programs;
import org.tactus.sim.c.HostListener;

/**
 * Compares the processor time of the C in the folder {@code host} in the warm simulator and under {@code gcc -O2}.
 * releng/benchmark runs it in a scratch folder, and gives it the folder of the benchmarks.
 */
public final class HostLaws {
    private static final int WARM_UP = 8;
    private static final int ROUNDS = 7;

    private record Round(long nanoseconds, String result) {}

    private HostLaws() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of("laws"));
        for (String file : List.of("laws.h", "laws.c", "many.c")) {
            Files.writeString(folder.resolve(file), Files.readString(Path.of(arguments[0], "host", file)));
        }
        compare(folder, "A step of a PID law", "many_pid", 5_000_000);
        compare(folder, "A CRC-32 of 1,024 bytes", "many_crc", 10_000);
        compare(folder, "An FFT of 1,024 points", "many_fft", 1000);
    }

    private static void compare(Path folder, String what, String function, int count)
            throws IOException, InterruptedException {
        String call = function + "(" + count + ")";
        Round simulated = median(simulated(folder, call));
        Round compiled = median(compiled(folder, call));
        if (!simulated.result.equals(compiled.result)) {
            throw new AssertionError(what + " gives " + simulated.result + " and " + compiled.result);
        }
        System.out.printf(
                Locale.ROOT,
                "%-40s %10.1f ns / %8.1f ns = %.1f%n",
                what,
                (double) simulated.nanoseconds / count,
                (double) compiled.nanoseconds / count,
                (double) simulated.nanoseconds / compiled.nanoseconds);
    }

    private static Round median(List<Round> all) {
        long[] times = all.stream()
                .skip(WARM_UP)
                .mapToLong(Round::nanoseconds)
                .sorted()
                .toArray();
        return new Round(times[ROUNDS / 2], all.get(all.size() - 1).result);
    }

    /** Each action is one round. The value of the last round is sampled after one further action has started. */
    private static List<Round> simulated(Path folder, String call) throws IOException {
        Path file = Files.writeString(
                folder.resolve("p.psy"),
                """
                #include "laws.h"
                source ms;
                temporal int64_t result with ms;
                agent A { display result : all; body start { result = %s; advance 1 with ms; } }
                """
                        .formatted(call));
        CheckedProgram program = new Pipeline(Settings.DEFAULT)
                .check(Programs.theOneAt(List.of(file), true))
                .program()
                .orElseThrow();
        List<Round> rounds = new ArrayList<>();
        return DeepStack.call(() -> {
            long[] before = {0};
            String[] result = {""};
            Experiment.of(program, null, "" + (WARM_UP + ROUNDS + 1), System.err::println)
                    .load(System.err::println, HostListener.DEAF)
                    .run(
                            (date, event, name, value) -> {
                                long now = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                                if (event.equals("sample")) {
                                    result[0] = value;
                                } else {
                                    rounds.add(new Round(now - before[0], result[0]));
                                }
                                before[0] = now;
                            },
                            null);
            return rounds.subList(1, rounds.size());
        });
    }

    private static List<Round> compiled(Path folder, String call) throws IOException, InterruptedException {
        Files.writeString(
                Path.of("main.c"),
                """
                #include <stdio.h>
                #include <time.h>
                #include "laws/laws.h"
                int main(void) {
                    for (int i = 0; i < %d; i++) {
                        clock_t start = clock();
                        long result = %s;
                        printf("%%.0f %%ld\\n", (clock() - start) * 1e9 / CLOCKS_PER_SEC, result);
                    }
                }
                """
                        .formatted(WARM_UP + ROUNDS, call));
        List<String> command = new ArrayList<>(List.of("gcc", "-O2", "-o", "main", "main.c"));
        command.addAll(CGenerator.SEMANTIC_FLAGS);
        command.addAll(List.of(folder + "/laws.c", folder + "/many.c"));
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            throw new AssertionError("the laws do not compile");
        }
        return new ProcessBuilder("./main")
                .start()
                .inputReader()
                .lines()
                .map(line -> new Round(Long.parseLong(line.split(" ")[0]), line.split(" ")[1]))
                .toList();
    }
}
