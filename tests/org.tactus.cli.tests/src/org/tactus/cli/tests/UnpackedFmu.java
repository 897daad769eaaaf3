package org.tactus.cli.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tactus.compiler.Units;

/** An FMU in a folder, with a library of it that importer.c drives. */
record UnpackedFmu(Path folder, String description, Path library, String prefix) {
    /** Returns the program. */
    static Path compileImporter(Path into) {
        Tools.write(into, "importer.c", Tools.resource("importer.c"));
        Tools.execute(into, Tools.CC, "-O2", "-ffp-contract=off", "importer.c", "-o", "importer", "-ldl")
                .output();
        return into.resolve("importer");
    }

    /** The library is the FMU's own binary. */
    static UnpackedFmu build(Path program, Object... options) {
        try {
            Path folder = Files.createTempDirectory(program.getParent(), "unpacked");
            String flags = "-O2 -std=c99 -Wall -Wextra -pedantic -Werror -DFROM_FLAGS=5";
            Tools.tactusWithFlags(flags, "build", program, "--target", "fmu", "-o", folder, List.of(options))
                    .output();
            Path fmu = Units.filesIn(folder, name -> name.endsWith(".fmu")).get(0);
            Path library = null;
            try (FileSystem zip = FileSystems.newFileSystem(fmu);
                    Stream<Path> files = Files.walk(zip.getPath(""))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Path copy = folder.resolve(file.toString());
                    Files.createDirectories(copy.getParent());
                    Files.copy(file, copy);
                    library = file.startsWith("binaries") ? copy : library;
                }
            }
            return new UnpackedFmu(folder, Importer.description(fmu), library, "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<String> attribute(String start) {
        return Pattern.compile(start + "=\"(.*?)\"")
                .matcher(description)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    List<Path> sourceFiles() {
        return attribute("<File name").stream()
                .map(folder.resolve("sources")::resolve)
                .toList();
    }

    Result compile(String compiler, Path into, List<Path> files) {
        return Tools.execute(folder, List.of(compiler.split(" ")), "-O2", "-shared", "-fPIC", files, "-o", into);
    }

    /** With a library that is made of the source files alone. */
    UnpackedFmu compiledBy(String compiler) {
        Path made = folder.resolve(compiler.replaceAll("\\W", "") + ".so");
        compile(compiler, made, sourceFiles()).output();
        return new UnpackedFmu(
                folder, description, made, attribute("modelIdentifier").get(0) + "_");
    }

    /** A variable's name in the commands stands for its reference. The lines of the answer are joined by bars. */
    String drive(Path importer, String commands) {
        List<String> names = attribute("<ScalarVariable name");
        List<String> words = Stream.of(commands.strip().split("\\s+"))
                .map(word -> names.contains(word) ? String.valueOf(names.indexOf(word)) : word)
                .toList();
        return Tools.execute(folder.getParent(), importer, library, prefix, attribute("guid"), words)
                .output()
                .strip()
                .replace("\n", " | ");
    }
}
