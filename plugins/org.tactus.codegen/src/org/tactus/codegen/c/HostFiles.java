package org.tactus.codegen.c;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tactus.core.psyc.Application;
import org.tactus.core.psyc.HostInterface;
import org.tactus.core.system.Processing;
import org.tactus.core.system.TaskSet;

/**
 * The user's own C code, as the generated code and its build refer to it.
 *
 * @param folders those of the PsyC files, which are searched for headers
 * @param includeFolders as from -I
 * @param defines as from -D
 */
public record HostFiles(
        List<Path> sources, List<Path> headers, List<Path> folders, List<Path> includeFolders, List<String> defines) {

    /** With only the C files that it needs. Also searches beside the PsyC headers that name host headers. */
    public HostFiles of(Application application) {
        List<Path> searched = Stream.concat(folders.stream(), application.host().headerFolders().stream())
                .distinct()
                .toList();
        return new HostFiles(sourcesFor(application), headers, searched, includeFolders, defines);
    }

    /** A system that calls no function needs none of the files. */
    public HostFiles of(TaskSet system) {
        boolean calls = system.tasks().stream().anyMatch(task -> task.unit() instanceof Processing.HostFunction);
        return calls ? this : new HostFiles(List.of(), List.of(), folders, includeFolders, defines);
    }

    /** The C files to link. An application that names nothing of the host's needs none, whatever lies beside it. */
    private List<Path> sourcesFor(Application application) {
        return application.host().names().isEmpty() ? List.of() : sources;
    }

    /** The headers to include: those that the program names, or else, if it needs any, all that lie beside it. */
    List<String> includesFor(Application application) {
        HostInterface host = application.host();
        if (!host.includes().isEmpty() || !host.hasUndeclaredNames()) {
            return host.includes().stream().map(this::quotedIfOwn).toList();
        }
        return headers.stream()
                .map(header -> header.getFileName().toString())
                .filter(name -> name.matches("[^\"\\\\\\p{Cc}]*"))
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
