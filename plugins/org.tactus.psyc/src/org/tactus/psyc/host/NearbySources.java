package org.tactus.psyc.host;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.io.FileIdentity;
import org.tactus.core.io.OutputFolder;
import org.tactus.core.io.TextFiles;
import org.tactus.core.program.Application;
import org.tactus.core.settings.HostSettings;
import org.tactus.core.settings.NamedPath;
import org.tactus.core.settings.SourceSettings;

/**
 * The user's C files around a live model. The rules of the generated build and the generated headers are out of reach
 * here, so these are all the C files without a main that lie beside the model or that the settings name.
 */
public record NearbySources(List<Path> folders, HostSettings settings) implements HostSources {
    private static final Pattern MAIN = Pattern.compile("\\bint\\s+main\\s*\\(");
    /** The part of the runtime's header that a program may rely on. */
    private static final String RUNTIME = "#include <stdbool.h>\n#include <stddef.h>\n#include <stdint.h>\n";

    /** Returns the C around some files of a model. */
    public static NearbySources around(List<Path> files, SourceSettings settings) {
        return new NearbySources(
                files.stream().map(file -> file.resolveSibling("")).distinct().toList(), settings.host());
    }

    @Override
    public List<String> headersBeside() {
        return filesAt(folders.stream(), ".h").stream()
                .map(file -> file.getFileName().toString())
                .filter(name -> name.matches("[^\"\\\\\\p{Cc}]*"))
                .toList();
    }

    /** The stand-ins come first, so that their definitions are the ones that count. */
    @Override
    public List<Path> cFiles() {
        Stream<Path> named = Stream.concat(settings.standIns().stream(), settings.sources().stream())
                .map(NamedPath::path);
        return filesAt(Stream.concat(named, folders.stream()), ".c").stream()
                .filter(file -> !hasMain(file))
                .toList();
    }

    private static boolean hasMain(Path file) {
        try {
            return MAIN.matcher(TextFiles.read(file).text()).find();
        } catch (DiagnosticException e) {
            return false;
        }
    }

    private static List<Path> filesAt(Stream<Path> paths, String ending) {
        return FileIdentity.distinct(paths.flatMap(NearbySources::contentsOf)
                .filter(file -> file.toString().endsWith(ending) && Files.isRegularFile(file))
                .toList());
    }

    private static Stream<Path> contentsOf(Path path) {
        String[] names = path.toAbsolutePath().toFile().list();
        if (names == null) {
            return Stream.of(path);
        }
        Set<String> generated = new OutputFolder(path).generatedNames();
        return Arrays.stream(names)
                .filter(name -> !name.startsWith(".") && !generated.contains(name))
                .sorted()
                .map(path::resolve);
    }

    @Override
    public Optional<String> runtimeHeader(String name) {
        return Optional.of(RUNTIME).filter(text -> name.equals("tactus_runtime.h"));
    }

    @Override
    public String interfaceName() {
        return "";
    }

    @Override
    public String interfaceOf(Application application) {
        return "";
    }

    @Override
    public boolean renames(String name) {
        return false;
    }
}
