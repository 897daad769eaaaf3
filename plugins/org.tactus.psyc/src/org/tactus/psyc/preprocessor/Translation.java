package org.tactus.psyc.preprocessor;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.diagnostics.Spelling;

/** The preprocessing of one file and its includes. It holds the macros, and obeys all directives except conditions. */
final class Translation {
    static final Pattern HEADER = Pattern.compile("<[^<>\\p{Cc}]+>|\"[^\"\\p{Cc}]+\"");
    private static final List<String> DIRECTIVES = List.of(
            "include", "define", "undef", "if", "ifdef", "ifndef", "elif", "else", "endif", "error", "warning",
            "pragma");

    final Preprocessor application;
    final Output output;
    final MacroTable macros;

    private final HostMacros hostMacros;
    private final List<SourceFile> open = new ArrayList<>();
    private final Deque<Headers.Found> reached = new ArrayDeque<>();
    private final List<Place> includes = new ArrayList<>();
    private final Set<SourceFile> readOnce = new HashSet<>();
    private final List<Prelude.Change> changes = new ArrayList<>();
    private boolean hasHostInclude;
    private boolean hasCycle;

    Translation(Preprocessor application, Output output) {
        this.application = application;
        this.output = output;
        this.macros = new MacroTable(application.learnt, application.diagnostics);
        this.hostMacros = new HostMacros(macros, application);
    }

    void read(SourceFile file) {
        read(application.headers.own(file));
    }

    private void read(Headers.Found found) {
        open.add(found.file());
        reached.push(found);
        new FileWalk(this, found.file()).run();
        reached.pop();
        open.remove(open.size() - 1);
    }

    /** Carries out a directive. Throws a diagnostic if the directive is malformed. */
    void obey(Directive directive) {
        Diagnostics diagnostics = application.diagnostics;
        String operands = Word.join(directive.operands());
        switch (directive.forHost() && !directive.name().equals("include") ? "$$" : directive.name()) {
            case "" -> {
                // C allows an empty directive.
            }
            case "include" -> include(directive);
            case "define" -> {
                Macro macro = Macro.of(directive);
                macros.define(macro);
                if (!directive.place().file().path().equals(Preprocessor.PREDEFINED)) {
                    changes.add(new Prelude.Change(macro.name(), macro));
                }
            }
            case "undef" -> {
                macros.noteUse(directive.subject());
                macros.forget(directive.subject().text());
                changes.add(new Prelude.Change(directive.subject().text(), null));
            }
            case "error" -> diagnostics.report(Problem.ERROR_DIRECTIVE, directive.place(), operands);
            case "warning" -> diagnostics.report(Problem.WARNING_DIRECTIVE, directive.place(), operands);
            case "pragma" -> {
                if (operands.equals("once")) {
                    readOnce.add(directive.place().file());
                } else {
                    diagnostics.report(Problem.PRAGMA_IGNORED, directive.place());
                }
            }
            case "$$" -> diagnostics.report(
                    Problem.DIRECTIVE,
                    directive.place(),
                    "$$#" + directive.name(),
                    "move it to a header, and $$#include that");
            default -> diagnostics.report(
                    Problem.DIRECTIVE,
                    directive.place(),
                    "#" + directive.name(),
                    Spelling.hint(directive.name(), DIRECTIVES, "remove it"));
        }
    }

    private void include(Directive directive) {
        String header = headerOf(directive);
        String name = header.substring(1, header.length() - 1);
        Place place = directive.place();
        boolean quoted = header.startsWith("\"");
        if (name.equals(Headers.ASTERIOS.path().toString()) && !directive.forHost()) {
            enter(application.headers.own(Headers.ASTERIOS), place);
            return;
        }
        List<Path> folders = application.headers.searched(reached.element(), quoted);
        Optional<Headers.Found> found = application.headers.find(name, folders);
        found.ifPresent(each -> application.learnt.includes().put(place, each.file()));
        String where = folders.stream()
                .map(folder -> "'" + (folder.toString().isEmpty() ? "." : folder) + "'")
                .collect(Collectors.joining(" or "));
        if (!directive.forHost() && !name.endsWith(".h")) {
            enter(
                    found.orElseThrow(
                            () -> Problem.INCLUDE_MISSING.at(place, name, where).toException()),
                    place);
            return;
        }
        application.learnt.hostIncludes().add(new Prelude.Include(header, List.copyOf(changes), !hasHostInclude));
        changes.clear();
        hasHostInclude = true;
        if (found.isPresent() && open.size() > 1) {
            application.learnt.hostFolders().add(reached.element().folder());
        }
        if (!directive.forHost()) {
            found.ifPresent(hostMacros::take);
            if (found.isEmpty() && quoted && !application.headers.hasSubstitute(name)) {
                application.diagnostics.report(Problem.HOST_HEADER_MISSING, place, name, where);
            }
        }
    }

    /** Returns the name of the included header, with its quotes or angle brackets. */
    private String headerOf(Directive directive) {
        List<Word> words = directive.operands();
        if (!words.isEmpty() && words.get(0).isName()) {
            words = new Expander(macros, application.budget, directive.place()).expand(words, null);
        }
        String header = Word.join(words);
        if (!HEADER.matcher(header).matches()) {
            throw directive.wrong("expected \"FILE\" or <FILE> after #include, and nothing else");
        }
        return header;
    }

    private void enter(Headers.Found found, Place include) {
        SourceFile header = found.file();
        if (readOnce.contains(header) || hasCycle) {
            return;
        }
        // A guarded file may be included from itself once, because the guard then skips the file's contents.
        int first = open.indexOf(header);
        int second = open.lastIndexOf(header);
        if (first != second) {
            hasCycle = true;
            String cycle = open.subList(first, second + 1).stream()
                    .map(file -> file.path().getFileName().toString())
                    .collect(Collectors.joining(" -> "));
            throw Problem.INCLUDE_CYCLE.at(includes.get(second - 1), cycle).toException();
        }
        if (open.size() > Limits.INCLUDE_DEPTH) {
            throw Problem.LIMIT
                    .at(include, "the nesting of includes here", Limits.INCLUDE_DEPTH + " files")
                    .toException();
        }
        application.countIncluded(header, include);
        includes.add(include);
        read(found);
        includes.remove(includes.size() - 1);
    }
}
