package org.tactus.core.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * What all the paths to one file or folder have in common. It is for comparing only: messages show the user's path.
 * {@link Path#normalize} cannot tell, since ".." after a link leads to the parent of the link's target.
 */
public final class FileIdentity {
    private static final String UP = "..";

    private final Object key;

    private FileIdentity(Object key) {
        this.key = key;
    }

    /** The file need not exist. */
    public static FileIdentity of(Path path) {
        Path real = real(path);
        return new FileIdentity(inodeOfHardLink(real).orElse(real));
    }

    public static boolean same(Path one, Path other) {
        return one.equals(other) || of(one).equals(of(other));
    }

    /** One path for each file, in order. The file's own name is preferred to a symbolic link. */
    public static List<Path> distinct(Collection<Path> paths) {
        Map<FileIdentity, Path> found = new LinkedHashMap<>();
        paths.forEach(path -> found.merge(of(path), path, FileIdentity::preferred));
        return List.copyOf(found.values());
    }

    /** Of two paths to one file, the first, unless only the second is the file's own name. */
    public static Path preferred(Path first, Path second) {
        return Files.isSymbolicLink(first) && !Files.isSymbolicLink(second) ? second : first;
    }

    /** Other files go by their real path, which stays the same when an editor saves by replacing the file. */
    static Optional<Object> inodeOfHardLink(Path file) {
        try {
            boolean hasOtherNames = Files.isRegularFile(file)
                    && file.getFileSystem().supportedFileAttributeViews().contains("unix")
                    && (Integer) Files.getAttribute(file, "unix:nlink") > 1;
            return hasOtherNames
                    ? Optional.ofNullable(Files.readAttributes(file, BasicFileAttributes.class)
                            .fileKey())
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** With every link followed, even if the end of the path is still to be made. */
    public static Path real(Path path) {
        Path whole = absolute(path);
        for (Path start = whole; start != null; start = start.getParent()) {
            Optional<Path> real = existing(start);
            if (real.isPresent()) {
                return real.get().resolve(start.relativize(whole));
            }
        }
        return whole;
    }

    private static Optional<Path> existing(Path path) {
        try {
            return Optional.of(path.toRealPath());
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Absolute, and without "." or "..". A link stays in the path unless ".." follows it. */
    public static Path absolute(Path path) {
        Path whole = path.toAbsolutePath();
        Path result = whole.getRoot();
        for (Path name : whole) {
            Path next = result.resolve(name);
            result = climbsOutOfLink(result, name) ? existing(next).orElse(next.normalize()) : next.normalize();
        }
        return result;
    }

    /** Without those "." and ".." that can go without leading to another file. A relative path stays relative. */
    public static Path shortened(Path path) {
        Path result =
                Objects.requireNonNullElse(path.getRoot(), path.getFileSystem().getPath(""));
        for (Path name : path) {
            if (!name.toString().equals(UP)) {
                result = name.toString().equals(".") ? result : result.resolve(name);
            } else if (result.toString().isEmpty() || result.endsWith(UP) || climbsOutOfLink(result, name)) {
                result = result.resolve(name);
            } else if (result.getFileName() != null) {
                result = result.resolveSibling("");
            }
        }
        return result;
    }

    private static boolean climbsOutOfLink(Path folder, Path name) {
        return name.toString().equals(UP) && Files.isSymbolicLink(folder);
    }

    /** The file that an import names: beside the importing file, or else beside the file that it is a link to. */
    public static Path imported(Path importer, String name) {
        Path near = shortened(importer.resolveSibling(name));
        if (Files.exists(near) || !Files.isSymbolicLink(importer)) {
            return near;
        }
        Path far = shortened(real(importer).resolveSibling(name));
        return Files.exists(far) ? far : near;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FileIdentity identity && key.equals(identity.key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }
}
