package org.tactus.codegen.host;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.FileIdentity;
import org.tactus.core.program.Application;
import org.tactus.core.system.TaskSet;

/**
 * The user's own C code, as the generated code and its build refer to it.
 *
 * @param code the C and C++ files beside the program, and the further sources of the settings
 * @param headers the headers beside the program
 * @param folders the folders of the PsyC files, which are searched for headers
 * @param includeFolders the folders from -I
 * @param defines the macros from -D
 * @param isUsed whether the program uses any name from the host C
 */
public record HostFiles(
        List<HostSource> code,
        List<HostSource> headers,
        List<Path> folders,
        List<Path> includeFolders,
        List<String> defines,
        StandIns standIns,
        Libraries libraries,
        Preambles preambles,
        boolean isUsed) {
    /** The host files of a program that cannot have host C. */
    public static final HostFiles NONE = new HostFiles(
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            StandIns.NONE,
            Libraries.NONE,
            Preambles.NONE,
            false);

    /**
     * Returns a copy that notes whether an application uses host C. The copy also searches the folders of the PsyC
     * headers that include host headers.
     */
    public HostFiles of(Application application) {
        List<Path> searched = Stream.concat(folders.stream(), application.host().headerFolders().stream())
                .distinct()
                .toList();
        boolean hasNames = !application.host().names().isEmpty();
        return new HostFiles(
                code, headers, searched, includeFolders, defines, standIns, libraries, preambles, hasNames);
    }

    /** Returns a copy that notes whether an actor of a system calls a host function. */
    public HostFiles of(TaskSet system) {
        boolean calls = !system.calls().isEmpty();
        return new HostFiles(code, headers, folders, includeFolders, defines, standIns, libraries, preambles, calls);
    }

    /**
     * Returns a copy that also has the other's files with hooks, such as those beside the system that deploys the
     * program.
     */
    public HostFiles withHooksOf(HostFiles other) {
        List<HostSource> hooks = other.code.stream()
                .filter(file -> Arrays.stream(Hook.values()).anyMatch(file::defines))
                .filter(file -> code.stream().noneMatch(own -> FileIdentity.same(own.path(), file.path())))
                .toList();
        return new HostFiles(
                Stream.concat(code.stream(), hooks.stream()).toList(),
                headers,
                folders,
                includeFolders,
                defines,
                standIns,
                libraries,
                preambles,
                isUsed);
    }

    /** Returns a copy for a port that may run on hardware. */
    public HostFiles withoutStandIns() {
        return new HostFiles(
                code, headers, folders, includeFolders, defines, StandIns.NONE, libraries, preambles, isUsed);
    }

    public HostFiles with(Preambles declarations) {
        return new HostFiles(
                code, headers, folders, includeFolders, defines, standIns, libraries, declarations, isUsed);
    }

    /** Returns the C files that some platform links. */
    public List<HostSource> allCFiles() {
        return Arrays.stream(Platform.values())
                .flatMap(platform -> linkage(platform).cFiles().stream())
                .distinct()
                .toList();
    }

    private StandIns standInsOn(Platform platform) {
        return platform == Platform.VIRTUAL_TIME ? standIns : StandIns.NONE;
    }

    public Linkage linkage(Platform platform) {
        return new Linkage(platform, standInsOn(platform).applyTo(code), headers, isUsed);
    }

    /** Returns the folders whose headers are searched first in virtual time. */
    public List<Path> standInFolders() {
        return standIns.folders();
    }

    /** Returns the warnings about stand-ins that do less than the user may think. */
    public List<Diagnostic> standInWarnings(Set<String> usedByProgram) {
        List<HostSource> linked = linkage(Platform.VIRTUAL_TIME).cFiles();
        List<HostSource> includers = Stream.concat(
                        linked.stream(), headers.stream().filter(header -> !standIns.hasHeader(header.name())))
                .toList();
        return Stream.concat(
                        standIns.gapsIn(code, linked, usedByProgram).stream(), standIns.hiddenFrom(includers).stream())
                .toList();
    }

    /** Returns the C files to link in virtual time, and into an FMU. The stand-ins are among them. */
    public List<Path> sources() {
        return linkage(Platform.VIRTUAL_TIME).cFiles().stream()
                .map(HostSource::path)
                .toList();
    }

    /**
     * Returns a warning for each file whose hook the platform would call, but which is not linked because it has a
     * main.
     */
    public List<Diagnostic> warnings(Platform platform) {
        return linkage(platform).lostHooks().stream()
                .map(file -> Problem.HOOK_UNLINKED.at(Place.of(file.path())))
                .toList();
    }

    /**
     * Returns those headers of the platforms that the user's code includes. The headers are generated even without the
     * ports.
     */
    public Map<String, String> headersOf(Platform... platforms) {
        return Arrays.stream(platforms)
                .flatMap(platform -> platform.headers.stream())
                .filter(name -> Stream.of(code, headers, standIns.code())
                        .flatMap(List::stream)
                        .anyMatch(file -> file.included().contains(name)))
                .distinct()
                .collect(Collectors.toMap(name -> name, Platform::textOf, (first, same) -> first, LinkedHashMap::new));
    }

    /** Returns the names of the headers beside the program that an {@code #include} can name. */
    public List<String> headerNames() {
        return headers.stream()
                .map(HostSource::name)
                .filter(name -> name.matches("[^\"\\\\\\p{Cc}]*\\.h"))
                .toList();
    }

    /** Returns a copy for a program that uses host C. */
    public HostFiles used() {
        return new HostFiles(code, headers, folders, includeFolders, defines, standIns, libraries, preambles, true);
    }

    /**
     * Returns the compiler's options for header folders and macros. The program's folders cannot hide a system header.
     */
    public List<String> options(Platform platform, Function<Path, String> spelling) {
        List<String> options = new ArrayList<>();
        for (Path folder : standInsOn(platform).folders()) {
            options.addAll(List.of("-iquote", spelling.apply(folder), "-I" + spelling.apply(folder)));
        }
        for (Path folder : folders) {
            options.addAll(List.of("-iquote", spelling.apply(folder)));
        }
        includeFolders.forEach(folder -> options.add("-I" + spelling.apply(folder)));
        defines.forEach(define -> options.add("-D" + define));
        return options;
    }
}
