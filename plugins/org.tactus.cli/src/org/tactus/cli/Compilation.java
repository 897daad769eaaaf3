package org.tactus.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tactus.codegen.c.CGenerator;
import org.tactus.codegen.c.Hook;
import org.tactus.codegen.c.HostFiles;
import org.tactus.codegen.c.HostSource;
import org.tactus.codegen.c.Linkage;
import org.tactus.codegen.c.Platform;
import org.tactus.codegen.c.Port;
import org.tactus.codegen.c.SystemGenerator;
import org.tactus.core.model.Compiled;
import org.tactus.ide.Generation;
import org.tactus.ide.Pipeline;
import org.tactus.ide.Toolchain;

/** Generates the C of a program into a scratch folder, and compiles and links it as the generated makefiles do. */
final class Compilation {
    private static final Set<String> VIRTUAL_PORTS = Set.of("tactus_port_sim.c", SystemGenerator.VIRTUAL_PORT);

    private final Scratch scratch;
    private final Terminal terminal;
    private final Toolchain tools;
    private final Linkage linkage;
    private final List<String> compiler = new ArrayList<>();
    private final List<String> sources = new ArrayList<>();

    Compilation(Compiled program, Optional<HostFiles> host, boolean isRealTime, Scratch scratch, Terminal terminal)
            throws IOException {
        this.scratch = scratch;
        this.terminal = terminal;
        tools = terminal.tools();
        linkage = host.orElse(HostFiles.NONE)
                .linkage(isRealTime ? Platform.of(program, Port.POSIX) : Platform.VIRTUAL_TIME);
        compiler.addAll(tools.compiler("-O1"));
        compiler.add("-I" + scratch.folder());
        host.ifPresent(files -> compiler.addAll(files.options(Compilation::asTyped)));
        if (isRealTime) {
            terminal.report(Generation.portWarnings(program, host, Port.POSIX));
            compiler.addAll(List.of("-pthread", Hook.DEFAULTS_LAST));
            // Apple's compiler lacks the option, and probes large frames by itself.
            compiler.addAll(
                    System.getProperty("os.name").equals("Linux") ? List.of(CGenerator.STACK_PROBES) : List.of());
        }
        List<Port> ports = isRealTime ? List.of(Port.POSIX) : List.of();
        for (Map.Entry<String, String> file :
                Generation.c(program, host, ports, Compilation::asTyped).entrySet()) {
            Path written = Files.writeString(scratch.folder().resolve(file.getKey()), file.getValue());
            if (file.getKey().endsWith(".c") && !(isRealTime && VIRTUAL_PORTS.contains(file.getKey()))) {
                sources.add(written.toString());
            }
        }
        List<String> libraries = tools.libraries();
        linkage.cFiles().stream()
                .map(HostSource::path)
                .filter(file -> libraries.stream().noneMatch(word -> names(word, file)))
                .forEach(file -> sources.add(asTyped(file)));
    }

    private static String asTyped(Path path) {
        return Pipeline.asArgument(path.toString());
    }

    /** Whether a word of $LDFLAGS or $LDLIBS is a C file, or the object beside it. */
    private static boolean names(String word, Path file) {
        Path named = Path.of(word.replaceFirst("\\.o$", ".c"));
        try {
            return Files.exists(named) && Files.isSameFile(named, file);
        } catch (IOException e) {
            return false;
        }
    }

    /** Returns whether the compiler accepted the program. Its messages go to the terminal. */
    boolean link(String program, List<String> options) throws IOException {
        List<String> objects = new ArrayList<>();
        for (HostSource file : linkage.cppFiles()) {
            objects.add(program + "-" + objects.size() + ".o");
            List<String> cpp =
                    compiler.stream().filter(word -> !word.startsWith("-std=")).toList();
            if (!compile(join(cpp, tools.words("CXXFLAGS", ""), List.of("-x", "c++", asTyped(file.path()))), objects)) {
                return false;
            }
        }
        for (Hook hook : linkage.defaults()) {
            objects.add(program + "-" + hook.function() + ".o");
            String defaults = scratch.folder().resolve(Hook.DEFAULTS).toString();
            if (!compile(join(compiler, List.of(hook.defaultOption(), "-x", "c", defaults)), objects)) {
                return false;
            }
        }
        List<String> archive = objects.isEmpty() ? List.of() : List.of(program + ".a");
        if (!objects.isEmpty() && !execute(join(tools.words("AR", "ar"), List.of("rcs"), archive, objects))) {
            return false;
        }
        return execute(
                join(compiler, options, List.of("-o", program), sources, tools.libraries(), archive, librariesOfCpp()));
    }

    private List<String> librariesOfCpp() {
        return linkage.cppFiles().isEmpty()
                ? List.of()
                : Stream.concat(
                                tools.libraries().stream().filter(word -> word.matches("-l.*|.*\\.a")),
                                Stream.of("-lstdc++"))
                        .toList();
    }

    /** Compiles into the last of the objects. */
    private boolean compile(List<String> command, List<String> objects) throws IOException {
        return execute(join(command, List.of("-fno-lto", "-c", "-o", objects.get(objects.size() - 1))));
    }

    private boolean execute(List<String> command) throws IOException {
        return scratch.execute(command, terminal.err()) == 0;
    }

    @SafeVarargs
    private static List<String> join(List<String>... parts) {
        return Arrays.stream(parts).flatMap(List::stream).toList();
    }
}
