package org.tactus.codegen.fmu;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.tactus.codegen.host.LibraryCalls;
import org.tactus.codegen.host.Toolchain;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.Folders;
import org.tactus.core.io.TextFiles;

/** Compiles an FMU with $CC, and packs it. The same compiler gives the same bytes every time. */
final class FmuArchive {
    static final String SUFFIX = ".fmu";
    private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final int POLL_MILLISECONDS = 50;
    private static final int LINES_SHOWN = 5;

    private final Fmu fmu;
    private final Map<String, byte[]> sources = new TreeMap<>();

    private FmuArchive(Fmu fmu) {
        this.fmu = fmu;
    }

    /**
     * Returns the packed FMU, or throws a diagnostic when the compiler fails. The checkpoint may throw to stop the
     * compiler. Each of the user's files is given to {@code tried} before the file is read or looked for.
     */
    static byte[] of(Fmu fmu, Toolchain tools, Runnable checkpoint, Consumer<Path> tried) {
        FmuArchive archive = new FmuArchive(fmu);
        try {
            archive.sources.putAll(FmuSources.of(fmu, definesIn(tools.compiler("")), tried));
            archive.sources.putAll(FmuLibraries.copies(fmu.host(), tried));
            return archive.pack(archive.compile(tools, checkpoint));
        } catch (IOException e) {
            throw archive.failure(TextFiles.reason(e));
        }
    }

    /**
     * Returns the macros that a command defines. The macros in $CC and $CFLAGS shape the binary, so the FMU's sources
     * need them too.
     */
    private static List<String> definesIn(List<String> command) {
        List<String> defines = new ArrayList<>();
        for (int i = 1; i < command.size(); i++) {
            if (command.get(i - 1).equals("-D") || command.get(i).matches("-D.+")) {
                defines.add(command.get(i).replaceFirst("^-D", ""));
            }
        }
        return defines;
    }

    private DiagnosticException failure(String why) {
        return Problem.FMU_COMPILER.at(fmu.place(), why).toException();
    }

    /**
     * Returns the compiled binary. The compiler sees none of the user's folders, which proves that the sources are
     * complete.
     */
    private byte[] compile(Toolchain tools, Runnable checkpoint) throws IOException {
        Path folder = Files.createTempDirectory("tactus-fmu-");
        try {
            for (Map.Entry<String, byte[]> source : sources.entrySet()) {
                Files.createDirectories(folder.resolve(source.getKey()).getParent());
                Files.write(folder.resolve(source.getKey()), source.getValue());
            }
            List<String> command = new ArrayList<>(tools.compiler("-O2"));
            command.addAll(Fmu.FLAGS);
            fmu.compiled().forEach(name -> command.add("./" + name));
            command.addAll(List.of("-o", ".binary.out"));
            // On Windows and macOS, a missing host function is an error even without the linker option.
            boolean checksAlready = System.getProperty("os.name").matches("(Windows|Mac).*");
            command.addAll(checksAlready ? List.of() : List.of("-Wl,--no-undefined"));
            command.addAll(tools.libraries(FmuLibraries.arguments(fmu.host())));
            try {
                execute(
                        Stream.concat(command.stream(), LibraryCalls.OPTIONS.stream())
                                .toList(),
                        folder,
                        checkpoint);
            } catch (DiagnosticException e) {
                execute(command, folder, checkpoint);
            }
            return Files.readAllBytes(folder.resolve(".binary.out"));
        } finally {
            Folders.remove(folder);
        }
    }

    private void execute(List<String> command, Path folder, Runnable checkpoint) throws IOException {
        Path log = folder.resolve(".log");
        Process compiler;
        try {
            compiler = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException e) {
            throw failure("cannot run '" + command.get(0) + "'; install a C compiler, or name one in $CC");
        }
        try {
            compiler.getOutputStream().close();
            while (!compiler.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                checkpoint.run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            compiler.descendants().forEach(ProcessHandle::destroyForcibly);
            compiler.destroyForcibly();
        }
        if (compiler.exitValue() != 0) {
            List<String> lines = TextFiles.read(log).text().lines().toList();
            // Warnings must not push the first error out of the message.
            int first = IntStream.range(0, lines.size())
                    .filter(line -> lines.get(line).matches(".*(error: |undefined reference).*"))
                    .findFirst()
                    .orElse(0);
            throw failure(lines.stream()
                    .skip(Math.max(0, first - 1))
                    .limit(LINES_SHOWN)
                    .map(String::strip)
                    .collect(Collectors.joining("; ")));
        }
    }

    private byte[] pack(byte[] binary) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        entries.put("modelDescription.xml", fmu.description().getBytes(StandardCharsets.UTF_8));
        entries.put(
                FmuPlatform.entryOf(binary, fmu.identifier())
                        .orElseThrow(() -> failure("the compiler made a file for a platform that FMI has no name for")),
                binary);
        sources.forEach((name, bytes) -> entries.put("sources/" + name, bytes));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> each : entries.entrySet()) {
                ZipEntry entry = new ZipEntry(each.getKey());
                entry.setTimeLocal(NO_DATE);
                zip.putNextEntry(entry);
                zip.write(each.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
