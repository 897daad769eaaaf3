package org.tactus.ide.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tactus.compiler.Settings;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.io.TextFiles;
import org.tactus.ide.Snapshot;
import org.tactus.ide.Workspace;
import org.tactus.xtext.ide.Edit;

/** A folder of files, in one of which two carets (^^) mark the place that a service is asked about. */
final class Sandbox {
    static final String CARET = "^^";

    final Path root;
    Path file;
    int offset;

    Sandbox(Path root) {
        this.root = root;
    }

    /** The file that was written last is the one asked about, unless one has the mark. */
    Sandbox write(String name, String text) {
        Path path = root.resolve(name);
        if (text.contains(CARET) || offset == 0) {
            file = path;
            offset = Math.max(0, text.indexOf(CARET));
        }
        try {
            Files.createDirectories(path.getParent());
            Files.writeString(path, text.replace(CARET, ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    String read(String name) {
        return TextFiles.read(root.resolve(name)).text();
    }

    Workspace workspace() {
        return new Workspace(Map.of(), List.of(root), Settings.DEFAULT, () -> false);
    }

    Snapshot check() {
        return workspace().check(file);
    }

    void apply(List<Edit> edits) {
        edits.stream()
                .collect(Collectors.groupingBy(edit -> edit.place().file()))
                .forEach((changed, own) -> TextFiles.rewrite(changed, Edit.apply(changed.text(), own)));
    }

    /** As "file:line:column text". */
    String show(Place place) {
        return root.relativize(place.file().path()) + ":" + place.line() + ":" + place.column() + " "
                + place.file().text().substring(place.offset(), place.end());
    }

    /** All those of the program, each with its code. */
    List<String> problems() {
        return check().programDiagnostics().stream()
                .map(each -> show(each.place()) + " " + each.code())
                .toList();
    }
}
