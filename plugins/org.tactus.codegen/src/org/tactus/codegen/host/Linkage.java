package org.tactus.codegen.host;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Decides which of the files beside a program are linked for one platform.
 *
 * <p>Every C file is linked unless it would break the build. A file would break the build if it is a program or a port
 * itself, or if nothing uses it and it belongs to another program, port or platform. A C++ file is linked if it defines
 * a hook, or if a linked C++ file uses it.
 */
public final class Linkage {
    private final Platform platform;
    private final List<HostSource> all;
    private final List<HostSource> headers;
    private final boolean usesHost;
    private final Set<HostSource> linked = Collections.newSetFromMap(new IdentityHashMap<>());

    Linkage(Platform platform, List<HostSource> all, List<HostSource> headers, boolean usesHost) {
        this.platform = platform;
        this.all = all;
        this.headers = headers;
        this.usesHost = usesHost;
        List<HostSource> candidates = all.stream()
                .filter(file -> !file.hasMain() && !file.isPartOfPort())
                .toList();
        candidates.stream()
                .filter(file -> hasHook(file) || !file.isCpp() && !belongsElsewhere(file))
                .forEach(linked::add);
        if (!usesHost) {
            dropHelpersOfOthers();
        }
        for (int before = -1; before != linked.size(); ) {
            before = linked.size();
            linked.addAll(neededAmong(candidates));
        }
        List<HostSource> includers = List.copyOf(linked);
        linked.removeIf(file -> includers.stream().anyMatch(other -> other != file && includes(other, file)));
    }

    /**
     * Returns whether one file includes another, which then must not be linked too. An include under an #if may be
     * skipped, and then the linker needs what the included file defines.
     */
    private boolean includes(HostSource includer, HostSource file) {
        boolean isFragment = !usesHost && file.defined().isEmpty();
        return (isFragment ? includer.included() : includer.alwaysIncluded()).contains(file.name());
    }

    /**
     * Returns the files that define what the linked files use. A name with a weak definition still counts as missing.
     */
    private List<HostSource> neededAmong(List<HostSource> candidates) {
        Set<String> missing =
                linked.stream().flatMap(file -> file.words().stream()).collect(Collectors.toCollection(HashSet::new));
        missing.removeAll(definedBy(linked.stream().filter(file -> !file.words().contains("weak"))));
        missing.remove("main");
        Set<String> cppHeaders = linked.stream()
                .filter(HostSource::isCpp)
                .flatMap(file -> headersOf(file).map(HostSource::name))
                .collect(Collectors.toSet());
        boolean hasCpp = linked.stream().anyMatch(HostSource::isCpp);
        // A constructor or an operator has no name to look for, so a C++ file is also linked when it shares a header
        // with a linked C++ file.
        return candidates.stream()
                .filter(file -> file.isCpp()
                        ? hasCpp && (definesAny(file, missing) || !Collections.disjoint(file.included(), cppHeaders))
                        : definesAny(file, missing))
                .toList();
    }

    private Stream<HostSource> headersOf(HostSource file) {
        return headers.stream().filter(header -> file.included().contains(header.name()));
    }

    /**
     * Returns whether a file defines a hook of the platform, possibly in a header or through a macro. The result type
     * of the overrun handler reveals a definition by a macro.
     */
    private boolean hasHook(HostSource file) {
        return Stream.concat(Stream.of(file), headersOf(file))
                .anyMatch(part -> platform.hooks.stream().anyMatch(part::defines)
                        || part == file
                                && platform.hooks.contains(Hook.ON_OVERRUN)
                                && part.words().contains("tactus_verdict"));
    }

    /** Returns whether the file is for another platform, may be a program, or is one of several alternatives. */
    private boolean belongsElsewhere(HostSource file) {
        boolean hasOtherHook = Arrays.stream(Hook.values()).anyMatch(file::defines);
        if (file.words().contains("constructor")) {
            // A constructor function runs even though no code names it.
            return false;
        }
        if (usesHost) {
            return hasOtherHook && file.definesOnlyHooks();
        }
        boolean hasOtherHeader = Arrays.stream(Platform.values())
                .flatMap(other -> other.headers.stream())
                .anyMatch(header ->
                        !platform.headers.contains(header) && file.included().contains(header));
        return hasOtherHook
                || hasOtherHeader
                || file.defined().contains("main")
                || !rivalsOf(file).isEmpty();
    }

    /** Drops each file that uses a name which only a left-out file defines, because linking the file would fail. */
    private void dropHelpersOfOthers() {
        for (boolean changed = true; changed; ) {
            Set<String> absent = definedBy(all.stream().filter(file -> !linked.contains(file)));
            absent.removeAll(definedBy(linked.stream()));
            absent.remove("main");
            changed = linked.removeIf(file -> !hasHook(file) && !Collections.disjoint(file.words(), absent));
        }
    }

    private static Set<String> definedBy(Stream<HostSource> files) {
        return files.flatMap(file -> file.defined().stream()).collect(Collectors.toCollection(HashSet::new));
    }

    private static boolean definesAny(HostSource file, Set<String> names) {
        return file.defined().stream().anyMatch(names::contains);
    }

    /** Returns the other C files that define one of the file's names, and so cannot be linked with the file. */
    public List<HostSource> rivalsOf(HostSource file) {
        return all.stream()
                .filter(other -> other != file && !other.isCpp() && !other.hasMain())
                .filter(file::clashesWith)
                .toList();
    }

    private List<HostSource> where(Predicate<HostSource> test) {
        return all.stream().filter(test).toList();
    }

    public List<HostSource> cFiles() {
        return where(file -> linked.contains(file) && !file.isCpp());
    }

    public List<HostSource> cppFiles() {
        return where(file -> linked.contains(file) && file.isCpp());
    }

    /**
     * Returns the C files that complete a user's port. A program without host C links them only if the user names them.
     */
    public List<HostSource> portParts() {
        return where(file -> usesHost && !file.isCpp() && file.isPartOfPort() && !file.hasMain());
    }

    /** Returns the C files with a main, which replace the port when the user names no port. */
    public List<HostSource> mains() {
        return where(file -> usesHost && !file.isCpp() && file.hasMain());
    }

    /**
     * Returns the hooks that need a default. A hook in C++ gets no default, so that a wrong signature fails to link.
     */
    public List<Hook> defaults() {
        List<Hook> hooks = new ArrayList<>(platform.hooks);
        cppFiles().forEach(file -> hooks.removeIf(hook -> file.certain().contains(hook.function())));
        return hooks;
    }

    /**
     * Returns the files whose hook is never called because the file has a main, although it is neither port nor board.
     */
    List<HostSource> lostHooks() {
        return where(file -> file.certain().contains("main")
                && Collections.disjoint(
                        file.words(), Set.of("tactus_start", "tactus_cortex_run", "tactus_events_start"))
                && platform.hooks.stream()
                        .anyMatch(
                                hook -> file.defines(hook) && linked.stream().noneMatch(other -> other.defines(hook))));
    }
}
