package org.tactus.psyc.host;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.program.DeepStack;
import org.tactus.psyc.preprocessor.HeaderPath;
import org.tactus.psyc.preprocessor.HostText;

/** Reads translation units. A unit whose files are all unchanged is not read again. */
public final class HostReader {
    private static final int KEPT_UNITS = 512;

    /** A file is read with the generated header in two forms, so the cache keeps that many readings of each. */
    private static final int READINGS_PER_FILE = 2;

    private static final Cache<Key, List<Entry>> CACHE =
            CacheBuilder.newBuilder().maximumSize(KEPT_UNITS).softValues().build();

    private record Key(Path file, Path folder, List<String> defines) {}

    private record Entry(HeaderPath.Header file, HostUnit unit) {}

    private HostReader() {}

    /** Reads a file with its includes. Throws a diagnostic when a limit is exceeded. */
    public static HostUnit read(HeaderPath.Header file, HeaderPath path) {
        SourceFile source = file.text().file();
        Key key = new Key(source.path(), file.folder(), path.defines());
        List<Entry> known = Objects.requireNonNullElse(CACHE.getIfPresent(key), List.<Entry>of());
        Entry current = known.stream()
                .filter(entry -> entry.file.equals(file) && entry.unit.text.isCurrent(path))
                .findFirst()
                .orElseGet(() -> new Entry(
                        file, DeepStack.call(() -> new HostUnit(new HostText(file, path), source.place(0, 0), null))));
        Stream<Entry> others = known.stream().filter(entry -> entry != current && entry.file.equals(file));
        CACHE.put(
                key,
                Stream.concat(Stream.of(current), others)
                        .limit(READINGS_PER_FILE)
                        .toList());
        return current.unit;
    }

    /** Reads some lines that Tactus has written, such as the includes of the generated header. */
    public static HostUnit read(List<String> lines, HeaderPath path) {
        return read(HeaderPath.written("prelude.h", String.join("\n", lines) + "\n"), path);
    }
}
