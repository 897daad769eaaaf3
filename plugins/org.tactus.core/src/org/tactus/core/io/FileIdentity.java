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
 * The identity of a file or folder, which is equal for all paths that lead to it. An identity serves only for
 * comparing, and messages show the user's path. {@link Path#normalize} cannot do this job, because ".." after a link
 * leads to the parent of the link's target.
 */
public final class FileIdentity {
    private static final String UP = "..";

    private final Object key;

    private FileIdentity(Object key) {
        this.key = key;
    }

    /** Returns the identity of a file, which need not exist. */
    public static FileIdentity of(Path path) {
        Path real = real(path);
        return new FileIdentity(inodeOfHardLink(real).orElse(real));
    }

    public static boolean same(Path one, Path other) {
        return one.equals(other) || of(one).equals(of(other));
    }

    /** Returns one path for each file, in the given order. A file's own name is preferred to a symbolic link. */
    public static List<Path> distinct(Collection<Path> paths) {
        Map<FileIdentity, Path> found = new LinkedHashMap<>();
        paths.forEach(path -> found.merge(of(path), path, FileIdentity::preferred));
        return List.copyOf(found.values());
    }

    /** Returns the first of two paths to one file, unless only the second path is the file's own name. */
    public static Path preferred(Path first, Path second) {
        return Files.isSymbolicLink(first) && !Files.isSymbolicLink(second) ? second : first;
    }

    /**
     * Returns the inode of a file that has several hard links. Other files are identified by their real path, which
     * stays the same when an editor saves by replacing the file.
     */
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

    /** Returns the path with every link followed, even if the last parts of the path do not exist yet. */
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

    /** Returns the absolute path without "." or "..". A link stays in the path unless ".." follows the link. */
    public static Path absolute(Path path) {
        Path whole = path.toAbsolutePath();
        Path result = whole.getRoot();
        for (Path name : whole) {
            Path next = result.resolve(name);
            result = climbsOutOfLink(result, name) ? existing(next).orElse(next.normalize()) : next.normalize();
        }
        return result;
    }

    /** Removes each "." and ".." whose removal does not lead to another file. A relative path stays relative. */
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

    /**
     * Returns the file that an import names. The file is looked for beside the importing file and then, if the
     * importing file is a symbolic link, beside the link's target.
     */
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
