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
 * Decides which of the files beside a program are linked for one platform. Every C file is, unless it would break the
 * build: it is a program or a port of its own, or it belongs to one of those or to another platform and nothing uses
 * it. A C++ file is linked if it defines a hook, or if such a file uses it.
 */
public final class Linkage {
    private final Platform platform;
    private final List<HostSource> all;
    private final boolean usesHost;
    private final Set<HostSource> linked = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The used names are those that the program, and the headers that it may include, leave to the linker. */
    Linkage(Platform platform, List<HostSource> all, Set<String> used) {
        this.platform = platform;
        this.all = all;
        this.usesHost = !used.isEmpty();
        List<HostSource> candidates = all.stream()
                .filter(file -> !file.hasMain() && !file.isPartOfPort())
                .toList();
        candidates.stream()
                .filter(file -> hasHook(file) || !file.isCpp() && !belongsElsewhere(file))
                .forEach(linked::add);
        if (!usesHost) {
            dropHelpersOfOthers();
        }
        Set<String> wanted = new HashSet<>(used);
        for (int before = -1; before != linked.size(); ) {
            before = linked.size();
            linked.forEach(file -> wanted.addAll(file.words()));
            Set<String> missing = new HashSet<>(wanted);
            missing.removeAll(definedBy(linked.stream()));
            missing.remove("main");
            boolean hasCpp = linked.stream().anyMatch(HostSource::isCpp);
            candidates.stream()
                    .filter(file -> (hasCpp || !file.isCpp()) && definesAny(file, missing))
                    .forEach(linked::add);
        }
        Set<String> included = linked.stream()
                .flatMap(file -> file.included().stream().filter(name -> !name.equals(file.name())))
                .collect(Collectors.toSet());
        linked.removeIf(file -> included.contains(file.name()));
    }

    private boolean hasHook(HostSource file) {
        return platform.hooks.stream().anyMatch(file::defines);
    }

    /** Whether the file is for another platform, may be a program, or is one of several alternatives. */
    private boolean belongsElsewhere(HostSource file) {
        boolean isForOtherPlatform = Arrays.stream(Hook.values()).anyMatch(file::defines)
                || Arrays.stream(Platform.values())
                        .flatMap(other -> other.headers.stream())
                        .anyMatch(header -> !platform.headers.contains(header)
                                && file.included().contains(header));
        // A constructor runs without anything that names it.
        return isForOtherPlatform && !file.words().contains("constructor")
                || !usesHost
                        && (file.defined().contains("main") || !rivalsOf(file).isEmpty());
    }

    /** A file that uses what only a left-out file defines could not be linked. */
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

    /** Returns the other C files that define one of the same names, and so cannot be linked with this one. */
    public List<HostSource> rivalsOf(HostSource file) {
        return all.stream()
                .filter(other -> other != file && !other.isCpp() && !other.hasMain())
                .filter(other -> !Collections.disjoint(file.certain(), other.certain()))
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

    /** Returns the C files that complete a port of the user's. A program without host code never links them unasked. */
    public List<HostSource> portParts() {
        return where(file -> usesHost && !file.isCpp() && file.isPartOfPort() && !file.hasMain());
    }

    /** Returns the C files that stand in for the port when the user names none. */
    public List<HostSource> mains() {
        return where(file -> usesHost && !file.isCpp() && file.hasMain());
    }

    /** Returns the hooks that need a default. A hook in C++ gets none, so that one with a wrong signature fails to link. */
    public List<Hook> defaults() {
        List<Hook> hooks = new ArrayList<>(platform.hooks);
        cppFiles().forEach(file -> hooks.removeIf(hook -> file.certain().contains(hook.function())));
        return hooks;
    }

    /** Returns the files whose hook is not called because they have a main, although they are neither port nor board. */
    List<HostSource> lostHooks() {
        return where(file -> file.hasMain()
                && Collections.disjoint(
                        file.words(), Set.of("tactus_start", "tactus_cortex_run", "tactus_events_start"))
                && platform.hooks.stream()
                        .anyMatch(
                                hook -> file.defines(hook) && linked.stream().noneMatch(other -> other.defines(hook))));
    }
}
