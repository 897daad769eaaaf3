package org.tactus.codegen.host;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tactus.core.settings.Library;
import org.tactus.core.settings.NamedPath;

/** The libraries that the settings name, in the order in which they are linked. */
public record Libraries(List<Library> all) {
    public static final Libraries NONE = new Libraries(List.of());

    /** Returns the libraries that are named by their paths. */
    public List<NamedPath> files() {
        return all.stream()
                .filter(Library.AtPath.class::isInstance)
                .map(library -> ((Library.AtPath) library).file())
                .toList();
    }

    public List<NamedPath> shared() {
        return files().stream()
                .filter(file -> new Library.AtPath(file).isShared())
                .toList();
    }

    /** Returns the linker's arguments. */
    public List<String> arguments(Function<Path, String> spelling) {
        return all.stream()
                .map(library -> library instanceof Library.AtPath at
                        ? spelling.apply(at.file().path())
                        : "-l" + ((Library.Installed) library).name())
                .toList();
    }

    /** Returns the linker's arguments with which the program finds the shared libraries when it starts. */
    public List<String> searchPath(Function<Path, String> folderSpelling) {
        return shared().stream()
                .map(file -> folderSpelling.apply(file.path().toAbsolutePath().getParent()))
                .distinct()
                .flatMap(folder -> Stream.of("-Xlinker", "-rpath", "-Xlinker", folder))
                .toList();
    }
}
