package org.tactus.codegen.host;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.FileIdentity;

/**
 * The C that stands in for hardware in virtual time.
 *
 * @param folders the folders whose headers are searched first
 */
public record StandIns(List<HostSource> code, List<Path> folders) {
    public static final StandIns NONE = new StandIns(List.of(), List.of());

    public boolean isEmpty() {
        return code.isEmpty() && folders.isEmpty();
    }

    /** Returns some sources, with the stand-ins in the place of those that they replace. */
    List<HostSource> applyTo(List<HostSource> sources) {
        return Stream.concat(
                        sources.stream().filter(source -> replacementOf(source).isEmpty()), code.stream())
                .toList();
    }

    /** Returns the stand-in that has the name of a source, or that could not be linked together with the source. */
    Optional<HostSource> replacementOf(HostSource source) {
        return code.stream()
                .filter(standIn -> standIn.name().equals(source.name())
                        || !standIn.hasMain() && !source.hasMain() && standIn.clashesWith(source))
                .findFirst();
    }

    /** Returns a warning for each replaced source that alone defines one of the names in use. */
    List<Diagnostic> gapsIn(List<HostSource> sources, List<HostSource> linked, Set<String> usedByProgram) {
        List<Diagnostic> gaps = new ArrayList<>();
        for (HostSource source : sources) {
            replacementOf(source).ifPresent(standIn -> source.certain().stream()
                    .filter(name ->
                            linked.stream().noneMatch(file -> file.defined().contains(name)))
                    .filter(name -> usedByProgram.contains(name)
                            || linked.stream().anyMatch(file -> file.called().contains(name)))
                    .min(Comparator.naturalOrder())
                    .ifPresent(
                            name -> gaps.add(Problem.STAND_IN_GAP.at(Place.of(standIn.path()), source.name(), name))));
        }
        return gaps;
    }

    /**
     * Returns a warning for each file that includes a header beside itself although a stand-in has that name. No option
     * makes both gcc and clang look elsewhere first.
     */
    List<Diagnostic> hiddenFrom(List<HostSource> files) {
        List<Diagnostic> hidden = new ArrayList<>();
        for (HostSource file : folders.isEmpty() ? List.<HostSource>of() : files) {
            File home = file.path().toAbsolutePath().getParent().toFile();
            if (folders.stream().noneMatch(folder -> FileIdentity.same(folder, home.toPath()))) {
                file.quoted().stream()
                        .filter(name -> new File(home, name).isFile() && hasHeader(name))
                        .sorted()
                        .forEach(name -> hidden.add(Problem.STAND_IN_HIDDEN.at(Place.of(file.path()), name)));
            }
        }
        return hidden;
    }

    boolean hasHeader(String name) {
        return folders.stream()
                .anyMatch(folder -> new File(folder.toAbsolutePath().toFile(), name).isFile());
    }
}
