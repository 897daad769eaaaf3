package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tactus.core.system.SystemModel;
import org.tactus.ide.Checked;
import org.tactus.ide.Pipeline;
import org.tactus.ide.Settings;
import org.tactus.ide.SystemUnit;

/** Writes systems for the tests, and checks them. */
final class Systems {
    static final long MS = 1_000_000;

    private Systems() {}

    /** Returns the system's file. It imports the program as p.psy. */
    static Path write(Path folder, String program, String members) {
        Tools.write(folder, "p.psy", program);
        return Tools.write(folder, "s.tsys", "import \"p.psy\";\nsystem S {\n" + members + "\n}\n");
    }

    static Checked check(Path file) {
        Checked checked = new Pipeline(Settings.DEFAULT).check(new SystemUnit(file));
        assertTrue(checked.program().isPresent(), checked.diagnostics().toString());
        return checked;
    }

    static SystemModel model(Path file) {
        return (SystemModel) check(file).program().orElseThrow();
    }

    /** Periodic agents A0, A1 and so on, on a tick of 1 ms. */
    static String periodic(long... periods) {
        return IntStream.range(0, periods.length)
                .mapToObj(i -> "clock c%d = %d * ms; agent A%1$d { body start { @go advance 1 with c%1$d; } }%n"
                        .formatted(i, periods[i]))
                .collect(Collectors.joining("", "source ms tick 1 ms;\n", ""));
    }

    static String budgets(String... times) {
        return IntStream.range(0, times.length)
                .mapToObj(i -> "agent A%d on cpu { budget %s; }%n".formatted(i, times[i]))
                .collect(Collectors.joining("", "node cpu;\n", ""));
    }
}
