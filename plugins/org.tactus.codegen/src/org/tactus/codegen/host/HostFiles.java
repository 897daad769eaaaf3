package org.tactus.codegen.host;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.FileIdentity;
import org.tactus.core.program.Application;
import org.tactus.core.psyc.HostInterface;
import org.tactus.core.system.ProcessingUnit;
import org.tactus.core.system.TaskSet;

/**
 * The user's own C code, as the generated code and its build refer to it.
 *
 * @param code the C and C++ files beside the program
 * @param headers the headers beside the program
 * @param folders those of the PsyC files, which are searched for headers
 * @param includeFolders as from -I
 * @param defines as from -D
 * @param isUsed whether the program names anything of the host code
 */
public record HostFiles(
        List<HostSource> code,
        List<HostSource> headers,
        List<Path> folders,
        List<Path> includeFolders,
        List<String> defines,
        boolean isUsed) {
    /** For a program that cannot have host code. */
    public static final HostFiles NONE = new HostFiles(List.of(), List.of(), List.of(), List.of(), List.of());

    /** For a program that names nothing of the host's. */
    public HostFiles(
            List<HostSource> code,
            List<HostSource> headers,
            List<Path> folders,
            List<Path> includeFolders,
            List<String> defines) {
        this(code, headers, folders, includeFolders, defines, false);
    }

    /** Notes whether an application uses host code. Also searches beside the PsyC headers that name host headers. */
    public HostFiles of(Application application) {
        List<Path> searched = Stream.concat(folders.stream(), application.host().headerFolders().stream())
                .distinct()
                .toList();
        boolean hasNames = !application.host().names().isEmpty();
        return new HostFiles(code, headers, searched, includeFolders, defines, hasNames);
    }

    /** Notes whether an actor of a system calls a host function. */
    public HostFiles of(TaskSet system) {
        boolean calls = system.tasks().stream().anyMatch(task -> task.unit() instanceof ProcessingUnit.HostFunction);
        return new HostFiles(code, headers, folders, includeFolders, defines, calls);
    }

    /** Adds the hooks that lie elsewhere, such as beside the system that deploys the program. */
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
                isUsed);
    }

    public Linkage linkage(Platform platform) {
        return new Linkage(platform, code, headers, isUsed);
    }

    /** Returns the C files to link in virtual time, and into an FMU. */
    public List<Path> sources() {
        return linkage(Platform.VIRTUAL_TIME).cFiles().stream()
                .map(HostSource::path)
                .toList();
    }

    /** Warns of each hook that a platform would call, but that lies in a file with its own main. */
    public List<Diagnostic> warnings(Platform platform) {
        return linkage(platform).lostHooks().stream()
                .map(file -> Problem.HOOK_UNLINKED.at(Place.of(file.path())))
                .toList();
    }

    /** Returns the headers of some platforms that the user's code includes. They are generated even without the ports. */
    public Map<String, String> headersOf(Platform... platforms) {
        return Arrays.stream(platforms)
                .flatMap(platform -> platform.headers.stream())
                .filter(name -> Stream.concat(code.stream(), headers.stream())
                        .anyMatch(file -> file.included().contains(name)))
                .distinct()
                .collect(Collectors.toMap(name -> name, Platform::textOf, (first, same) -> first, LinkedHashMap::new));
    }

    /** The headers to include: those that the program names, or else, if it needs any, all that lie beside it. */
    public List<String> includesFor(Application application) {
        HostInterface host = application.host();
        if (!host.includes().isEmpty() || !host.hasUndeclaredNames()) {
            return host.includes().stream().map(this::quotedIfOwn).toList();
        }
        return headers.stream()
                .map(HostSource::name)
                .filter(name -> name.matches("[^\"\\\\\\p{Cc}]*\\.h"))
                .map(name -> '"' + name + '"')
                .toList();
    }

    /** The folders of the program are searched for quoted names only. */
    private String quotedIfOwn(String include) {
        String name = include.substring(1, include.length() - 1);
        boolean own = folders.stream()
                .anyMatch(folder -> new File(folder.toAbsolutePath().toFile(), name).isFile());
        return own ? '"' + name + '"' : include;
    }

    /** The compiler's options for finding the headers. None of the user's folders can hide a system header. */
    public List<String> options(Function<Path, String> spelling) {
        List<String> options = new ArrayList<>();
        for (Path folder : folders) {
            options.addAll(List.of("-iquote", spelling.apply(folder)));
        }
        includeFolders.forEach(folder -> options.add("-I" + spelling.apply(folder)));
        defines.forEach(define -> options.add("-D" + define));
        return options;
    }
}
