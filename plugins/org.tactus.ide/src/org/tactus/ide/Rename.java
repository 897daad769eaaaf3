package org.tactus.ide;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.tactus.compiler.ApplicationFiles;
import org.tactus.compiler.CheckResult;
import org.tactus.compiler.Pipeline;
import org.tactus.compiler.Units;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.settings.SettingsFile;
import org.tactus.xtext.ide.Edit;
import org.tactus.xtext.ide.Entity;
import org.tactus.xtext.ide.Occurrence;
import org.tactus.xtext.ide.Role;

/**
 * The edits that rename an entity. The edits are tried on a copy first: in every program that they touch, every name
 * must still stand for the same thing.
 *
 * @param warnings a message for each place that may mean the same entity, but is left unchanged
 */
public record Rename(Map<SourceFile, List<Edit>> edits, List<String> warnings) {
    private static final Set<Role> SEEN_BY_HOST = EnumSet.of(Role.TYPE, Role.CONSTANT, Role.MEMBER);
    private static final Set<Role> SEEN_BY_INPUTS =
            EnumSet.of(Role.SOURCE, Role.TEMPORAL, Role.CONSTANT, Role.MEMBER, Role.INPUT);

    static Rename of(Snapshot snapshot, Entity entity, String name) {
        if (entity.role() == Role.FILE) {
            throw new Refusal("this name belongs to a file; rename the file itself");
        }
        if (!name.matches("[A-Za-z_]\\w*")) {
            throw new Refusal(
                    "'" + name + "' is not a name: it takes letters, digits and underscores, and no digit first");
        }
        snapshot.ask(view -> view.refuseRename(entity, name), Optional.<String>empty())
                .ifPresent(why -> {
                    throw new Refusal(why);
                });
        References references = new References(snapshot, entity);
        references.withC().stream()
                .filter(each -> Workspace.isC(each.place().file().path()))
                .findFirst()
                .ifPresent(use -> {
                    throw new Refusal("'" + entity.name() + "' is also used at " + at(use.place())
                            + ", in the host C code, which Tactus does not change");
                });
        references.programs.values().stream()
                .flatMap(program -> program.syntaxError().stream())
                .findFirst()
                .ifPresent(error -> {
                    throw new Refusal("some uses could be missed; first mend the error at " + at(error.place()) + ": "
                            + error.message());
                });
        Map<SourceFile, List<Edit>> edits = new LinkedHashMap<>();
        for (Occurrence each : references.all()) {
            if (!each.isSpelt()) {
                throw new Refusal("a macro pastes '" + entity.name() + "' together at " + at(each.place())
                        + "; change the macro by hand");
            }
            edits.computeIfAbsent(each.place().file(), file -> new ArrayList<>())
                    .add(new Edit(each.place(), name));
        }
        for (SourceFile file : edits.keySet()) {
            snapshot.workspace.rivalOf(file).ifPresent(rival -> {
                throw new Refusal(file.path() + " is also open as " + rival + ", with another text; save or close one");
            });
        }
        Map<Path, String> texts = new HashMap<>();
        edits.forEach((file, changes) -> texts.put(file.path(), Edit.apply(file.text(), changes)));
        Pipeline renamed = snapshot.workspace.with(texts).pipeline();
        references.programs.forEach((unit, before) -> requireSameMeaning(before, renamed.check(unit), name));
        return new Rename(edits, warnings(snapshot.workspace, references, entity));
    }

    private static void requireSameMeaning(CheckResult before, CheckResult after, String name) {
        List<Problem> known = new ArrayList<>(
                before.diagnostics().stream().map(Diagnostic::problem).toList());
        // Duplicates come first, because a duplicate explains the errors that follow from it.
        for (Diagnostic diagnostic : after.diagnostics().stream()
                .sorted(Comparator.comparing(each -> !each.code().endsWith(".duplicate")))
                .toList()) {
            if (!known.remove(diagnostic.problem())
                    && (diagnostic.isError() || diagnostic.problem() == Problem.MACRO_REDEFINED)) {
                throw new Refusal("the new name would cause a problem at " + at(diagnostic.place()) + ": "
                        + diagnostic.message());
            }
        }
        if (!bindings(before).equals(bindings(after))) {
            throw new Refusal("some name would then stand for another thing: '" + name
                    + "' is in use, or a macro has the old name for two things");
        }
    }

    /** Returns, for each name in a program, a number that identifies the entity that the name stands for. */
    private static List<Integer> bindings(CheckResult program) {
        Map<Object, Integer> numbers = new HashMap<>();
        return References.namesIn(program).stream()
                .map(each -> numbers.computeIfAbsent(each.entity().model(), model -> numbers.size()))
                .toList();
    }

    private static List<String> warnings(Workspace workspace, References references, Entity entity) {
        Set<String> warnings = new LinkedHashSet<>();
        Pattern word = Pattern.compile("\\b" + entity.name() + "\\b");
        references.programs.forEach((unit, program) -> {
            program.view()
                    .orElseThrow()
                    .unparsed(entity.name())
                    .forEach(place -> warnings.add("'" + entity.name() + "' stays at " + at(place)
                            + ", in text that the preprocessor leaves out"));
            for (Path path : Files.isDirectory(unit.folder())
                    ? Units.filesIn(unit.folder(), file -> maySee(file, entity.role()))
                    : List.<Path>of()) {
                SourceFile file = workspace.read(path);
                word.matcher(file.text())
                        .results()
                        .findFirst()
                        .ifPresent(match -> warnings.add("'" + entity.name() + "' stays at "
                                + at(file.place(match.start(), 0)) + ", outside the program"));
            }
        });
        return List.copyOf(warnings);
    }

    private static boolean maySee(String fileName, Role role) {
        return ApplicationFiles.isHostFile(fileName) && SEEN_BY_HOST.contains(role)
                || fileName.endsWith(".csv") && SEEN_BY_INPUTS.contains(role)
                || fileName.equals(SettingsFile.NAME) && role == Role.MACRO;
    }

    private static String at(Place place) {
        return place.file().path().getFileName() + ":" + place.line();
    }
}
