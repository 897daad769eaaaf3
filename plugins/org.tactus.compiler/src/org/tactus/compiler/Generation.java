package org.tactus.compiler;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.tactus.codegen.BackEnd;
import org.tactus.codegen.BuildRequest;
import org.tactus.codegen.text.Plain;
import org.tactus.compiler.AddedFiles.Origin;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.OutputFolder;

/** Generates some targets of one program into a folder, so that no target replaces or removes another one's files. */
final class Generation {
    private Generation() {}

    /** Writes the files of the targets. If a target fails, the method throws a diagnostic and writes nothing. */
    static void run(List<BackEnd> targets, Unit unit, BuildRequest request, Path output) {
        List<String> built = targets.stream().map(BackEnd::name).toList();
        built.forEach(name -> reportNamesakes(name, request));
        AddedFiles before = AddedFiles.in(output);
        AddedFiles after = before.without(built);
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (BackEnd target : targets) {
            Map<String, byte[]> own = Pipeline.generate(List.of(target), request);
            if (target instanceof AddedTarget added) {
                Origin origin = new Origin(added.name(), Plain.name(unit.name()));
                for (String name : new TreeSet<>(own.keySet())) {
                    after.claim(name, origin).ifPresent(why -> {
                        throw added.failure(request.subject(), why);
                    });
                }
            }
            files.putAll(own);
        }
        files.putAll(after.asFile());
        request.monitor().checkpoint().run();
        new OutputFolder(output)
                .update(
                        files,
                        name -> !name.equals(AddedFiles.RECORD)
                                && Targets.builtInOwnerOf(name)
                                        .or(() -> before.originOf(name).map(Origin::target))
                                        .filter(built::contains)
                                        .isEmpty());
    }

    /** A built-in target keeps its name. Among generators of one name, only the order of loading could choose. */
    private static void reportNamesakes(String name, BuildRequest request) {
        List<AddedTarget> named = AddedTargets.all().stream()
                .filter(target -> target.name().equals(name))
                .toList();
        List<String> classes = named.stream()
                .map(target -> target.generator().getClass().getName())
                .sorted()
                .toList();
        if (Targets.isBuiltIn(name)) {
            classes.forEach(type -> request.warn(Problem.GENERATOR_WARNING.at(
                    request.subject(),
                    name,
                    "the generator " + type + " is not run, because this built-in target has the same name")));
        } else if (named.size() > 1) {
            throw named.get(0)
                    .failure(
                            request.subject(),
                            "the generators " + String.join(" and ", classes) + " have the same name");
        }
    }
}
