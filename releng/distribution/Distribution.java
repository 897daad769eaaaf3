import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Run at the project's root. {@code complete FOLDER} adds the command line to a workbench, and {@code zip ZIP FOLDER NAME
 * PATTERN} packs the files of a folder whose paths match, under a name.
 */
public final class Distribution {
    /** The command line needs no OSGi and no SWT. */
    private static final Pattern LIBRARIES =
            Pattern.compile("(org\\.tactus\\.(?!ui_)|org\\.eclipse\\.(xt|emf\\.|elk\\.|lsp4j|equinox\\.common_)"
                    + "|wrapped\\.(com\\.github|aopalliance)|org\\.(antlr|apache\\.log4j|apache\\.commons\\.math3)"
                    + "|com\\.(google|sun\\.jna_)|org\\.objectweb\\.asm_|jakarta\\.inject|picocli).*\\.jar");

    private Distribution() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments[0].equals("complete")) {
            complete(Path.of(arguments[1]));
        } else {
            zip(Path.of(arguments[1]), Path.of(arguments[2]), arguments[3], arguments[4]);
        }
    }

    private static void complete(Path home) throws IOException {
        copy(home.resolve("plugins"), LIBRARIES.pattern(), home.resolve("lib"));
        for (Path jar : files(home.resolve("lib"), ".*")) {
            removeSignature(jar);
        }
        copy(Path.of("."), "(README|CONTRIBUTING).md|(docs|examples)/(?!.*src-gen/).*", home);
        copy(Path.of("releng/distribution"), "tactus", home.resolve("bin"));
        home.resolve("bin/tactus").toFile().setExecutable(true, false);
        Files.writeString(
                home.resolve("bin/tactus.bat"),
                Files.readString(Path.of("releng/distribution/tactus.bat")).replaceAll("\\R", "\r\n"));
    }

    /** Java verifies a signed library at every start, and leaves it out of its archive of classes. */
    private static void removeSignature(Path jar) throws IOException {
        try (FileSystem entries = FileSystems.newFileSystem(jar)) {
            for (Path signature : files(entries.getPath("/"), "META-INF/[^/]*\\.(SF|RSA|DSA|EC)")) {
                Files.delete(signature);
            }
            Path manifest = entries.getPath("META-INF/MANIFEST.MF");
            Files.writeString(manifest, Files.readString(manifest).replaceFirst("(?s)(?<=\n)\r?\nName: .*", ""));
        }
    }

    private static void zip(Path zip, Path folder, String name, String pattern) throws IOException {
        URI address = URI.create("jar:" + zip.toUri());
        try (FileSystem entries =
                FileSystems.newFileSystem(address, Map.of("create", true, "enablePosixFileAttributes", true))) {
            copy(folder, pattern, entries.getPath(name));
            for (Path file : files(entries.getPath(name), ".*")) {
                Files.setPosixFilePermissions(
                        file, PosixFilePermissions.fromString(file.endsWith("bin/tactus") ? "rwxr-xr-x" : "rw-r--r--"));
            }
        }
    }

    private static void copy(Path from, String pattern, Path to) throws IOException {
        for (Path file : files(from, pattern)) {
            Path copy = to.resolve(from.relativize(file).toString());
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
    }

    private static List<Path> files(Path folder, String pattern) throws IOException {
        Pattern wanted = Pattern.compile(pattern);
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> wanted.matcher(
                                    folder.relativize(file).toString().replace('\\', '/'))
                            .matches())
                    .filter(Files::isRegularFile)
                    .sorted()
                    .toList();
        }
    }
}
