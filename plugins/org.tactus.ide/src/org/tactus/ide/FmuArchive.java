package org.tactus.ide;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.tactus.codegen.c.Fmu;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.Folders;
import org.tactus.core.io.TextFiles;

/** Compiles an FMU for this machine, and packs it. With one compiler, it is the same bytes every time. */
final class FmuArchive {
    static final String SUFFIX = ".fmu";
    private static final Pattern INCLUDE = Pattern.compile("(?m)^\\h*#\\h*include\\h*[\"<]([\\w -][\\w ./-]*)[\">]");
    private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final int POLL_MILLISECONDS = 50;
    private static final int LINES_SHOWN = 5;

    private final Fmu fmu;
    private final Map<String, byte[]> sources = new TreeMap<>();

    private FmuArchive(Fmu fmu) {
        this.fmu = fmu;
    }

    /** Throws a diagnostic when the compiler fails. The checkpoint may throw, to stop it. */
    static byte[] of(Fmu fmu, Toolchain tools, Runnable checkpoint) {
        FmuArchive archive = new FmuArchive(fmu);
        try {
            archive.gather();
            return archive.pack(archive.compile(tools, checkpoint));
        } catch (IOException e) {
            throw archive.failure(TextFiles.reason(e));
        }
    }

    private DiagnosticException failure(String why) {
        return Problem.FMU_COMPILER.at(fmu.place(), why).toException();
    }

    /** The user's C files, and the headers that any of the sources names and the program's folders have. */
    private void gather() throws IOException {
        fmu.sources().forEach((name, text) -> sources.put(name, text.getBytes(StandardCharsets.UTF_8)));
        for (Path file : fmu.host().sources()) {
            if (sources.putIfAbsent(file.getFileName().toString(), Files.readAllBytes(file)) != null) {
                throw Problem.FMU_REFUSED
                        .at(Place.of(file), "another source of the FMU has this name; rename the file")
                        .toException();
            }
        }
        for (Deque<String> open = new ArrayDeque<>(sources.keySet()); !open.isEmpty(); ) {
            String from = open.remove();
            Matcher include = INCLUDE.matcher(new String(sources.get(from), StandardCharsets.ISO_8859_1));
            while (include.find()) {
                for (String name : List.of(from.replaceFirst("[^/]*$", "") + include.group(1), include.group(1))) {
                    if (addHeader(name)) {
                        open.add(name);
                    }
                }
            }
        }
    }

    private boolean addHeader(String name) throws IOException {
        Optional<Path> header = Stream.concat(fmu.host().folders().stream(), fmu.host().includeFolders().stream())
                .map(folder -> folder.resolve(name))
                .filter(Files::isRegularFile)
                .findFirst();
        return header.isPresent()
                && !name.matches(".*(\\.\\.|/\\./|//).*")
                && sources.putIfAbsent(name, Files.readAllBytes(header.get())) == null;
    }

    private byte[] compile(Toolchain tools, Runnable checkpoint) throws IOException {
        Path folder = Files.createTempDirectory("tactus-fmu-");
        try {
            for (Map.Entry<String, byte[]> source : sources.entrySet()) {
                Files.createDirectories(folder.resolve(source.getKey()).getParent());
                Files.write(folder.resolve(source.getKey()), source.getValue());
            }
            List<String> command = new ArrayList<>(tools.compiler("-O2"));
            command.addAll(Fmu.FLAGS);
            command.addAll(fmu.host().options(path -> path.toAbsolutePath().toString()));
            fmu.compiled().forEach(name -> command.add("./" + name));
            command.addAll(List.of("-iquote", ".", "-o", ".binary.out"));
            // Elsewhere a missing host function is an error already.
            command.addAll(Platform.current() == Platform.LINUX ? List.of("-Wl,--no-undefined") : List.of());
            command.addAll(tools.libraries());
            execute(command, folder, checkpoint);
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
            throw failure(TextFiles.read(log)
                    .text()
                    .lines()
                    .limit(LINES_SHOWN)
                    .map(String::strip)
                    .collect(Collectors.joining("; ")));
        }
    }

    private byte[] pack(byte[] binary) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        entries.put("modelDescription.xml", fmu.description().getBytes(StandardCharsets.UTF_8));
        entries.put(Platform.current().binary.formatted(fmu.identifier()), binary);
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

    private enum Platform {
        LINUX("binaries/linux64/%s.so"),
        MACOS("binaries/darwin64/%s.dylib"),
        WINDOWS("binaries/win64/%s.dll");

        private final String binary;

        Platform(String binary) {
            this.binary = binary;
        }

        static Platform current() {
            String name = System.getProperty("os.name");
            return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MACOS : LINUX;
        }
    }
}
