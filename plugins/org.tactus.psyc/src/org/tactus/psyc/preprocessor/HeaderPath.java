package org.tactus.psyc.preprocessor;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.FileIdentity;

/** Finds headers as the C compiler of the virtual-time port does, but with built-in standard headers. */
public final class HeaderPath {
    /** The folders that the headers which are not on disk seem to lie in. */
    private static final Path BUILT_IN = Path.of("(built-in)");

    private static final Path GENERATED = Path.of("(generated)");

    private static final String RESOURCES = "/org/tactus/psyc/host/include/";
    private static final Pattern STANDARD_NAME = Pattern.compile("(\\w+/)?[\\w-]+\\.h");
    private static final Map<String, Optional<Header>> STANDARD = new ConcurrentHashMap<>();

    /** Where a header comes from. */
    public enum Origin {
        USER,
        STAND_IN,
        GENERATED,
        BUILT_IN
    }

    /** A file, and the folder in which its own includes are looked for. That folder is null for a file not on disk. */
    public record Header(ScannedFile text, Path folder, Origin origin) {}

    /** What an {@code #include} asks for. The folder is that of the including file, or null. */
    public record Request(String name, boolean quoted, Path folder) {
        /** Returns the request for a name that still has its quotes or angle brackets. */
        static Request of(String header, Path folder) {
            return new Request(header.substring(1, header.length() - 1), header.startsWith("\""), folder);
        }
    }

    /** The folders of the stand-ins, of the PsyC files, and of the option -I. */
    record Folders(List<Path> standIns, List<Path> own, List<Path> included) {}

    private final Folders folders;
    private final List<String> defines;
    private final Function<Path, Optional<SourceFile>> reader;
    private final Function<String, Optional<String>> generated;
    private final Map<Path, Optional<Header>> byPath;
    private final Map<Request, Optional<Header>> byRequest = new HashMap<>();

    HeaderPath(Folders folders, List<String> defines, Function<Path, Optional<SourceFile>> reader) {
        this.folders = folders;
        this.defines = defines;
        this.reader = reader;
        this.generated = name -> Optional.empty();
        this.byPath = new HashMap<>();
    }

    private HeaderPath(HeaderPath other, Function<String, Optional<String>> generated) {
        this.folders = other.folders;
        this.defines = other.defines;
        this.reader = other.reader;
        this.generated = generated;
        this.byPath = other.byPath;
    }

    /** Returns the path for the folders of the stand-ins, of the program and of the option -I. */
    public static HeaderPath of(
            List<Path> standIns,
            List<Path> own,
            List<Path> included,
            List<String> defines,
            Function<Path, Optional<SourceFile>> reader) {
        return new HeaderPath(new Folders(standIns, own, included), defines, reader);
    }

    public static HeaderPath ofBuiltInHeaders() {
        return new HeaderPath(new Folders(List.of(), List.of(), List.of()), List.of(), path -> Optional.empty());
    }

    /** Returns a path that also finds the headers that Tactus generates. The function gives a text for a file name. */
    public HeaderPath withGenerated(Function<String, Optional<String>> texts) {
        return new HeaderPath(this, texts);
    }

    /** Returns the macros from -D. */
    public List<String> defines() {
        return defines;
    }

    public static boolean isBuiltIn(Place place) {
        return place.file().path().startsWith(BUILT_IN);
    }

    /** Returns whether a place is in a file that the user has written. */
    public static boolean isUsers(Place place) {
        Path path = place.file().path();
        return !isBuiltIn(place) && !path.startsWith(GENERATED) && !path.equals(Preprocessor.PREDEFINED);
    }

    public static Optional<Header> builtIn(String name) {
        return STANDARD_NAME.matcher(name).matches()
                ? STANDARD.computeIfAbsent(name, HeaderPath::load)
                : Optional.empty();
    }

    private static Optional<Header> load(String name) {
        try (InputStream in = HeaderPath.class.getResourceAsStream(RESOURCES + name)) {
            if (in == null) {
                return Optional.empty();
            }
            SourceFile file =
                    new SourceFile(BUILT_IN.resolve(name), new String(in.readAllBytes(), StandardCharsets.UTF_8));
            return Optional.of(new Header(new ScannedFile(file), null, Origin.BUILT_IN));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a header that Tactus itself has written. */
    public static Header written(String name, String text) {
        // Each text has a path of its own, so that two applications do not push each other out of the cache.
        Path path = GENERATED.resolve(Integer.toHexString(text.hashCode())).resolve(name);
        return new Header(ScannedFile.of(new SourceFile(path, text)), null, Origin.GENERATED);
    }

    public Optional<Header> find(Request request) {
        Optional<Header> found = byRequest.get(request);
        if (found == null) {
            found = search(request);
            byRequest.put(request, found);
        }
        return found;
    }

    private Optional<Header> search(Request request) {
        String name = request.name.replace('\\', '/');
        String fileName = name.substring(name.lastIndexOf('/') + 1);
        // A generated header on disk may be out of date, so the disk is not asked.
        Optional<Header> own = generated.apply(fileName).map(text -> written(fileName, text));
        List<Path> beside = request.folder == null ? List.of() : List.of(request.folder);
        return own.or(() -> in(request.quoted ? beside : List.of(), name))
                .or(() -> in(folders.standIns, name))
                .or(() -> in(request.quoted ? folders.own : List.of(), name))
                .or(() -> in(folders.included, name))
                .or(() -> builtIn(name))
                .or(() -> in(folders.own, name));
    }

    /** Returns whether a header lies in one of the folders of the PsyC files. */
    boolean isOwn(String name) {
        return in(folders.own, name).isPresent();
    }

    private Optional<Header> in(List<Path> searched, String name) {
        try {
            return searched.stream()
                    .flatMap(folder -> at(FileIdentity.shortened(folder.resolve(name))).stream())
                    .findFirst();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Returns the file at a path, or nothing if there is no such file. */
    public Optional<Header> at(Path path) {
        return byPath.computeIfAbsent(path, key -> reader.apply(path).map(file -> {
            Path absolute = FileIdentity.absolute(path);
            boolean standsIn =
                    folders.standIns.stream().anyMatch(each -> absolute.startsWith(FileIdentity.absolute(each)));
            return new Header(ScannedFile.of(file), path.resolveSibling(""), standsIn ? Origin.STAND_IN : Origin.USER);
        }));
    }
}
