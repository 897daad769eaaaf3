import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.tactus.analysis.psyc.DeploymentAnalysis;
import org.tactus.codegen.c.CGenerator;
import org.tactus.compiler.CheckResult;
import org.tactus.compiler.Pipeline;
import org.tactus.compiler.Settings;
import org.tactus.compiler.SystemUnit;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.program.SystemModel;
import org.tactus.core.system.Deployment;
import org.tactus.core.system.Finding;

/** Times the analysis of large deployments, and measures their tables. releng/benchmark runs it in a scratch folder. */
public final class Timing {
    private static final int[] PERIODS = {1, 2, 5, 10, 20, 50, 100, 200, 1000};
    private static final int CHAIN = 5;
    private static final int ROUNDS = 5;

    private Timing() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        for (String policy : List.of("table", "edf", "priority")) {
            Path file = write(500, 8, 50, policy, Timing::evenly);
            if (policy.equals("table")) {
                for (String command : List.of("check", "analyze")) {
                    System.out.println("The whole command '" + command + "' on 500 agents:");
                    run(file.getParent(), "bash", "-c", "time \"$TACTUS\" " + command + " s.tsys >out 2>&1");
                }
            }
            Deployment large = check(file);
            Deployment small = check(write(50, 8, 5, policy, Timing::evenly));
            long[][] times = new long[2][ROUNDS];
            for (int round = 0; round < ROUNDS; round++) {
                times[0][round] = analyse(large);
                times[1][round] = analyse(small);
            }
            Arrays.stream(times).forEach(Arrays::sort);
            print(
                    "Analysing 500 agents and 50 agents, with policy " + policy,
                    times[0][ROUNDS / 2],
                    times[1][ROUNDS / 2]);
        }
        measureTables("few fast agents", i -> PERIODS[(int) (Math.sqrt(i / 59.0) * (PERIODS.length - 1))]);
        measureTables("evenly spread periods", Timing::evenly);
    }

    private static int evenly(int agent) {
        return PERIODS[agent % PERIODS.length];
    }

    private static void print(String what, long one, long other) {
        System.out.printf(
                Locale.ROOT, "%-66s %7.2f s / %7.2f s = %.2f%n", what, one / 1e9, other / 1e9, (double) one / other);
    }

    private static Deployment check(Path file) {
        CheckResult checked = new Pipeline(Settings.DEFAULT).check(new SystemUnit(file));
        if (checked.hasErrors()) {
            throw new IllegalStateException(checked.diagnostics().toString());
        }
        return ((SystemModel) checked.program().orElseThrow()).deployment();
    }

    /** Returns the processor time of the analysis alone. */
    private static long analyse(Deployment deployment) {
        List<Finding> findings = new ArrayList<>();
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        new DeploymentAnalysis(new Diagnostics(), Progress.UNHEARD, findings).run(deployment);
        long time = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
        if (findings.size()
                        != deployment.cores().size() + deployment.requirements().size()
                || !findings.stream().allMatch(Finding::holds)) {
            throw new IllegalStateException(findings.toString());
        }
        return time;
    }

    private static void measureTables(String what, IntUnaryOperator periods) throws IOException, InterruptedException {
        Path file = write(60, 4, 0, "table", periods);
        Path out = file.resolveSibling("out");
        run(file.getParent(), System.getenv("TACTUS"), "build", "s.tsys", "--target", "c", "-o", "out");
        Files.writeString(out.resolve("plain.c"), "#include \"" + CGenerator.SCHEDULE + "\"\n");
        run(out, "cc", "-Os", "-c", "p_schedule.c", "plain.c");
        System.out.println("The packed and the plain tables of 60 agents on four cores, with " + what + ":");
        run(out, "size", "p_schedule.o", "plain.o");
    }

    private static void run(Path folder, String... command) throws IOException, InterruptedException {
        if (new ProcessBuilder(command)
                        .directory(folder.toFile())
                        .inheritIO()
                        .start()
                        .waitFor()
                != 0) {
            throw new IllegalStateException(String.join(" ", command) + " has failed");
        }
    }

    /** Each agent feeds the next, and the agents of a core fill about half of it. Half the chains name variables. */
    private static Path write(int agents, int cores, int chains, String policy, IntUnaryOperator periods)
            throws IOException {
        Random random = new Random(1);
        StringBuilder program = new StringBuilder("source ms tick 1 ms;\n");
        StringBuilder system = new StringBuilder("import \"p.psy\";\nsystem S {\nnode n { policy " + policy + ";");
        Arrays.stream(PERIODS).forEach(period -> program.append("clock c%d = %1$d * ms;%n".formatted(period)));
        for (int core = 0; core < cores; core++) {
            system.append(" core k").append(core).append(';');
        }
        system.append(" }\n");
        for (int i = 0; i < agents; i++) {
            int period = periods.applyAsInt(i);
            program.append(
                    """
                    temporal int v%d with c%d;
                    agent A%1$d { consult 0 $ v%3$d; display v%1$d : all; body start { v%1$d = $[0]v%3$d; advance 1 with c%2$d; } }
                    """
                            .formatted(i, period, (i + agents - 1) % agents));
            long budget = period * (250_000L + random.nextInt(500_000)) * cores / agents;
            system.append("agent A%d on k%d { budget %d ns; }%n".formatted(i, i % cores, budget));
        }
        for (int chain = 0; chain < chains; chain++) {
            List<String> names = new ArrayList<>();
            for (int i = 0; i < CHAIN; i++) {
                names.add((chain % 4 < 2 ? "A" : "v") + (chain * (agents / chains) + i));
            }
            system.append("require max_%s(%s) <= 10 s;%n"
                    .formatted(chain % 2 == 0 ? "reaction" : "age", String.join(", ", names)));
        }
        Path folder = Files.createDirectories(Path.of("timing-" + agents + "-" + policy));
        Files.writeString(folder.resolve("p.psy"), program);
        return Files.writeString(folder.resolve("s.tsys"), system.append("}\n"));
    }
}
