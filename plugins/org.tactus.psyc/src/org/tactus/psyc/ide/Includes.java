package org.tactus.psyc.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.psyc.preprocessor.HeaderPath;
import org.tactus.psyc.preprocessor.Macro;
import org.tactus.psyc.syntax.Scanner;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.TokenKind;
import org.tactus.xtext.ide.Edit;
import org.tactus.xtext.ide.Fix;

/** The includes in the PsyC files, as they are written, and the fixes that add one. */
final class Includes {
    private static final Pattern INCLUDE = Pattern.compile("(?s)(?:\\$\\$)?#\\h*include\\h*([<\"])([^>\"]+)[>\"].*");
    private static final Pattern NAMED_IN_HINT = Pattern.compile("add (#include <[^>]+>)");
    private static final Pattern DECLARATION_IN_HINT = Pattern.compile("so declare '(.*;)' here");

    private final PsycView view;
    private final HostIndex index;

    Includes(PsycView view) {
        this.view = view;
        this.index = view.host;
    }

    /** Returns the file for each include. For a host header, that is the file which the simulator reads. */
    Map<Place, SourceFile> all() {
        Map<Place, SourceFile> found =
                new LinkedHashMap<>(view.frontEnd.directives().includes());
        for (SourceFile file : view.psycFiles()) {
            List<Place> skipped = view.skipped(file);
            List<Place> taken =
                    Stream.concat(skipped.stream(), found.keySet().stream()).toList();
            for (Lexeme token : file.text().contains("include") ? Scanner.scan(file.text()) : List.<Lexeme>of()) {
                Matcher include = token.kind() == TokenKind.DIRECTIVE ? INCLUDE.matcher(token.text()) : null;
                if (include != null
                        && include.matches()
                        && taken.stream().noneMatch(place -> place.touches(file, token.offset() + 1))) {
                    index.header(include.group(2), include.group(1).equals("\""))
                            .ifPresent(header -> found.put(file.place(token.offset(), include.end(2) + 1), header));
                }
            }
        }
        return found;
    }

    /** Returns the include of a C file itself, or of the header named after it, or else of any of the user's headers. */
    Optional<Place> leadingTo(Path host, SourceFile file) {
        return all().entrySet().stream()
                .filter(each -> each.getKey().file() == file
                        && index.isC(each.getValue())
                        && HeaderPath.isUsers(each.getValue().place(0, 0)))
                .min(Comparator.comparing((Map.Entry<Place, SourceFile> each) ->
                                !each.getValue().path().equals(host))
                        .thenComparing(each -> !stemOf(each.getValue().path()).equals(stemOf(host)))
                        .thenComparing(each -> !each.getValue()
                                .text()
                                .contains(host.getFileName().toString())))
                .map(Map.Entry::getKey);
    }

    private static String stemOf(Path file) {
        return file.getFileName().toString().replaceFirst("\\.\\w+$", "");
    }

    /** Returns the fixes that bring in a declaration for a name that nothing declares. */
    List<Fix> fixes(Diagnostic undeclared) {
        String name = undeclared.arguments().get(0);
        String hint = undeclared.arguments().get(1);
        Place use = undeclared.place();
        List<Fix> fixes = new ArrayList<>();
        Stream.concat(
                        NAMED_IN_HINT.matcher(hint).results().map(match -> match.group(1)),
                        headersDeclaring(name, use.file()))
                .distinct()
                .forEach(line -> fixes.add(new Fix("Add '" + line + "'", insert(withImplied(line), use))));
        DECLARATION_IN_HINT
                .matcher(hint)
                .results()
                .map(match -> match.group(1))
                // Only a header can bring in a type that the declaration needs.
                .filter(declaration -> fixes.isEmpty())
                .forEach(declaration -> fixes.add(new Fix("Declare '" + declaration + "'", insert(declaration, use))));
        return fixes;
    }

    /** Returns the includes of the user's headers from which the C files know a name. */
    private Stream<String> headersDeclaring(String name, SourceFile user) {
        return index.sources().stream()
                .flatMap(unit -> Stream.concat(
                        unit.text().macro(name).map(Macro::place).stream(),
                        HostIndex.named(unit, name).filter(HostName::isOrdinary).map(HostName::place)))
                .filter(place -> HeaderPath.isUsers(place)
                        && place.file().path().toString().endsWith(".h"))
                .map(place -> "#include \"" + spellingOf(place.file().path(), user) + "\"");
    }

    /** Returns the shortest end of a header's path that leads to the header. */
    private String spellingOf(Path header, SourceFile user) {
        Function<Path, String> text = path -> path.toString().replace('\\', '/');
        return IntStream.range(0, header.getNameCount())
                .mapToObj(more -> text.apply(header.subpath(header.getNameCount() - 1 - more, header.getNameCount())))
                .filter(name -> index.header(name, true)
                        .filter(found -> found.path().equals(header))
                        .isPresent())
                .findFirst()
                .orElseGet(() -> text.apply(
                        Objects.equals(header.getRoot(), user.path().getRoot())
                                ? user.path().resolveSibling("").relativize(header)
                                : header));
    }

    /** The first include ends the rule that the PsyC sees the headers beside it, so those are then included too. */
    private String withImplied(String include) {
        Stream<String> implied =
                index.hasIncludes() ? Stream.empty() : index.prelude().stream().filter(line -> line.endsWith("\""));
        return Stream.concat(Stream.of(include), implied).distinct().collect(Collectors.joining("\n"));
    }

    /** Inserts lines after the includes at the top of a file, or else after the file's opening comment. */
    private static Edit insert(String lines, Place use) {
        SourceFile file = use.file();
        int afterComment = 0;
        Lexeme last = null;
        int conditions = 0;
        boolean atTop = true;
        for (Lexeme token : Scanner.scan(file.text())) {
            if (!token.isHidden() || token.end() > use.offset()) {
                break;
            }
            String text = token.text();
            if (token.kind() == TokenKind.DIRECTIVE) {
                atTop = false;
                conditions += text.matches("(?s)#\\h*if.*") ? 1 : text.matches("(?s)#\\h*endif.*") ? -1 : 0;
                last = conditions == 0 && INCLUDE.matcher(text).matches() ? token : last;
            } else if (atTop
                    && token.kind() == TokenKind.SPACE
                    && file.lineOf(token.end()) > file.lineOf(token.offset()) + 1) {
                afterComment = file.lineStart(file.lineOf(token.end()));
            }
        }
        return last == null
                ? Edit.insert(file, afterComment, lines + "\n")
                : Edit.insert(file, last.end(), "\n" + lines);
    }
}
