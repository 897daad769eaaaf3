package org.tactus.run;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tactus.codegen.BackEnd;
import org.tactus.codegen.BuildRequest;
import org.tactus.codegen.c.CBackEnd;
import org.tactus.codegen.c.CGenerator;
import org.tactus.codegen.c.system.SystemGenerator;
import org.tactus.codegen.host.Hook;
import org.tactus.codegen.host.HostSource;
import org.tactus.codegen.host.Libraries;
import org.tactus.codegen.host.LibraryCalls;
import org.tactus.codegen.host.Linkage;
import org.tactus.codegen.host.Platform;
import org.tactus.codegen.host.Preambles;
import org.tactus.codegen.host.Toolchain;
import org.tactus.codegen.posix.PosixBackEnd;
import org.tactus.compiler.Pipeline;

/** Generates the C of a program into a scratch folder, and compiles and links it as the generated makefiles do. */
final class Compilation {
    private static final Set<String> VIRTUAL_PORTS = Set.of(CGenerator.VIRTUAL_PORT, SystemGenerator.VIRTUAL_PORT);

    private final Scratch scratch;
    private final Writer messages;
    private final Toolchain tools;
    private final Linkage linkage;
    private final List<String> libraries;
    private final List<String> compiler = new ArrayList<>();
    private final List<String> sources = new ArrayList<>();

    Compilation(BuildRequest request, boolean isRealTime, Scratch scratch, Writer messages) throws IOException {
        this.scratch = scratch;
        this.messages = messages;
        tools = request.options().tools();
        Platform platform = isRealTime ? PosixBackEnd.platformOf(request.program()) : Platform.VIRTUAL_TIME;
        linkage = request.host().linkage(platform);
        Libraries named = request.host().libraries();
        libraries = join(tools.libraries(named.arguments(Compilation::asTyped)), named.searchPath(Path::toString));
        compiler.addAll(tools.compiler("-O1"));
        compiler.add("-I" + scratch.folder());
        compiler.addAll(request.host().options(platform, Compilation::asTyped));
        if (!isRealTime || request.host().standInFolders().isEmpty()) {
            compiler.add("-D" + CGenerator.HOST_MEMBERS);
        }
        if (isRealTime) {
            compiler.addAll(List.of("-pthread", Hook.DEFAULTS_LAST));
            // Apple's compiler lacks the option, and probes large frames by itself.
            compiler.addAll(
                    System.getProperty("os.name").equals("Linux") ? List.of(CGenerator.STACK_PROBES) : List.of());
        }
        List<BackEnd> targets = isRealTime ? List.of(new CBackEnd(), new PosixBackEnd()) : List.of(new CBackEnd());
        for (Map.Entry<String, byte[]> file : new TreeMap<>(Pipeline.generate(targets, request)).entrySet()) {
            Path written = Files.write(scratch.folder().resolve(file.getKey()), file.getValue());
            if (file.getKey().endsWith(".c")
                    && !file.getKey().startsWith(Preambles.PREFIX)
                    && !(isRealTime && VIRTUAL_PORTS.contains(file.getKey()))) {
                sources.add(written.toString());
            }
        }
        // These files lie in the scratch folder, so they name the user's files by absolute paths.
        Preambles preambles = request.host().preambles();
        Function<Path, String> absolute = file -> file.toAbsolutePath().toString();
        for (Map.Entry<String, String> wrapper : preambles.wrappers(absolute).entrySet()) {
            Files.writeString(scratch.folder().resolve(wrapper.getKey()), wrapper.getValue());
        }
        linkage.cFiles().stream()
                .map(HostSource::path)
                .filter(file -> libraries.stream().noneMatch(word -> names(word, file)))
                .forEach(file -> sources.add(asTyped(preambles
                        .wrapperOf(file, absolute)
                        .map(scratch.folder()::resolve)
                        .orElse(file))));
    }

    static String asTyped(Path path) {
        return Pipeline.asArgument(path.toString());
    }

    /** Returns whether one of the linker's arguments names the given C file, or the object file beside that file. */
    private static boolean names(String word, Path file) {
        Path named = Path.of(word.replaceFirst("\\.o$", ".c"));
        try {
            return Files.exists(named) && Files.isSameFile(named, file);
        } catch (IOException e) {
            return false;
        }
    }

    /** Compiles and links the program, and returns whether the compiler accepted it. */
    boolean link(String program, List<String> options) throws IOException {
        List<String> objects = new ArrayList<>();
        for (HostSource file : linkage.cppFiles()) {
            objects.add(program + "-" + objects.size() + ".o");
            List<String> cpp = compiler.stream()
                    .filter(word -> !word.startsWith("-std=") && !word.equals(CGenerator.NO_IMPLICIT_DECLARATIONS))
                    .toList();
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
        return linkWithLibraryCalls(
                join(compiler, options, List.of("-o", program), sources, libraries, archive, librariesOfCpp()));
    }

    private boolean linkWithLibraryCalls(List<String> command) throws IOException {
        StringWriter said = new StringWriter();
        if (scratch.execute(join(command, LibraryCalls.OPTIONS), said, () -> said) == 0) {
            messages.append(said.toString()).flush();
            return true;
        }
        if (!execute(command)) {
            return false;
        }
        messages.append("tactus: " + LibraryCalls.WARNING + "\n").flush();
        return true;
    }

    private List<String> librariesOfCpp() {
        return linkage.cppFiles().isEmpty()
                ? List.of()
                : Stream.concat(libraries.stream().filter(word -> word.matches("-l.*|.*\\.a")), Stream.of("-lstdc++"))
                        .toList();
    }

    /** Compiles into the last object file of the list, and returns whether the compiler succeeded. */
    private boolean compile(List<String> command, List<String> objects) throws IOException {
        return execute(join(command, List.of("-fno-lto", "-c", "-o", objects.get(objects.size() - 1))));
    }

    private boolean execute(List<String> command) throws IOException {
        return scratch.execute(command, messages) == 0;
    }

    @SafeVarargs
    private static List<String> join(List<String>... parts) {
        return Arrays.stream(parts).flatMap(List::stream).toList();
    }
}
