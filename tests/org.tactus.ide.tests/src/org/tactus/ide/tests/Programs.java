package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tactus.compiler.ApplicationFiles;
import org.tactus.compiler.ArgosUnit;
import org.tactus.compiler.CheckResult;
import org.tactus.compiler.Pipeline;
import org.tactus.compiler.Settings;
import org.tactus.compiler.SystemUnit;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.TextFiles;
import org.tactus.core.program.Application;

/** Checks programs that a test gives as text. */
final class Programs {
    /** What the systems of the tests may import. */
    static final Map<String, String> IMPORTED = Map.of(
            "app.psy",
            """
            source ms tick 1 ms; clock c = 10 * ms; temporal int x with c;
            agent A { display x : all; body start { x++; @go advance 1 with c; x++;
              advance 1 with c; } }
            agent B { consult 0 $ x; body start { @go advance 1 with c; int v = $[0]x; @node advance 1 with c;
              v = $[0]x; } }
            """,
            "flow.psy",
            """
            source ms tick 1 ms; temporal int u with ms; temporal int v with ms; temporal int w with ms; int f(int);
            agent F { consult 0 $ u; consult 0 $ w; display v : all; display w : all; body start {
              w = f($[0]u); if ($[0]w) { v = $[0]u; @on advance 1 with ms; } else { advance 1 with ms; } } }
            """,
            "crank.psy",
            "source tooth tick 10 ms; agent C { body start { @go advance 1 with tooth; } }",
            "times.csv",
            "agent,action,runs,longest_ns\nB,go,4,1000\nB,node,0,0\n",
            "copy.argos",
            "program Copy { input i; output o; automaton A { initial state S; S -> S on i / o; } }",
            "bare.psy",
            "source s; agent A { body start { advance 1 with s; } }");

    private Programs() {}

    static CheckResult checkSystem(String text) {
        Path main = Path.of("main.tsys");
        Function<Path, SourceFile> reader = path -> path.equals(main) || IMPORTED.containsKey(path.toString())
                ? new SourceFile(path, IMPORTED.getOrDefault(path.toString(), text))
                : TextFiles.read(path);
        return new Pipeline(Settings.DEFAULT, reader, () -> false).check(new SystemUnit(main));
    }

    static CheckResult check(boolean strict, String... texts) {
        List<Path> paths = IntStream.range(0, texts.length)
                .mapToObj(i -> Path.of("file" + i + ".psy"))
                .toList();
        Function<Path, SourceFile> reader =
                path -> paths.contains(path) ? new SourceFile(path, texts[paths.indexOf(path)]) : TextFiles.read(path);
        return new Pipeline(new Settings(strict, List.of(), List.of()), reader, () -> false)
                .check(new ApplicationFiles(paths));
    }

    static CheckResult checkArgos(String text) {
        Path main = Path.of("main.argos");
        Function<Path, SourceFile> reader =
                path -> path.equals(main) ? new SourceFile(path, text) : TextFiles.read(path);
        return new Pipeline(Settings.DEFAULT, reader, () -> false).check(new ArgosUnit(main));
    }

    static Application valid(String... texts) {
        CheckResult checked = check(false, texts);
        assertEquals(
                List.of(),
                checked.diagnostics().stream().filter(Diagnostic::isError).toList());
        return (Application) checked.program().orElseThrow();
    }
}
