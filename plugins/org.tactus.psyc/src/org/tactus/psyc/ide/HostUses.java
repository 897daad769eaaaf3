package org.tactus.psyc.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.host.Definition;
import org.tactus.core.host.HostSymbol;
import org.tactus.core.psyc.Stmt;
import org.tactus.psyc.host.HostUnit;
import org.tactus.psyc.model.Declarator;
import org.tactus.psyc.preprocessor.HeaderPath;
import org.tactus.psyc.preprocessor.Macro;
import org.tactus.psyc.syntax.Scanner;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.TokenKind;
import org.tactus.xtext.ide.Entity;

/**
 * Finds the places in the C files that name one entity. The search starts from the spelling, so that it also covers
 * macros and text that Tactus cannot read. It then drops what the readable C shows to mean something else.
 */
final class HostUses {
    private static final Set<String> TAGS = Set.of("struct", "union", "enum");
    private static final Set<String> BEFORE_VALUE = Set.of("return", "else", "case", "do", "sizeof");
    private static final Pattern TYPE_WORD =
            Pattern.compile("void|char|short|int|long|float|double|signed|unsigned|_Bool|const|volatile|restrict");

    /** C's name spaces. A macro replaces a name in any of them. */
    private enum Space {
        ORDINARY,
        TAG,
        MEMBER,
        MACRO
    }

    private final HostUnit unit;
    private final String name;
    private final Space space;

    /** The struct that has the member, as this unit knows it, or null. */
    private final CType owner;

    private HostUses(HostUnit unit, String name, Space space, CType owner) {
        this.unit = unit;
        this.name = name;
        this.space = space;
        this.owner = owner;
    }

    static List<Place> of(Entity entity, HostIndex index) {
        Optional<HostName> declared = index.hostNameOf(entity);
        boolean isShared = entity.model() instanceof Declarator own && PsycNames.isExternal(own);
        if (declared.isEmpty() && !isShared && !(entity.model() instanceof Macro)) {
            return List.of();
        }
        boolean isExternal = declared.map(HostName::isExternal).orElse(isShared);
        return index.units().stream()
                .flatMap(unit ->
                        (isExternal ? linked(unit, entity.name()) : sharing(unit, entity, declared, index)).stream())
                .flatMap(HostUses::all)
                .toList();
    }

    /** A unit that has something else of that name, such as a static function, does not see the external name. */
    private static Optional<HostUses> linked(HostUnit unit, String name) {
        return HostIndex.declared(unit, name).map(HostName::isExternal).orElse(true)
                ? Optional.of(new HostUses(unit, name, Space.ORDINARY, null))
                : Optional.empty();
    }

    private static Optional<HostUses> sharing(
            HostUnit unit, Entity entity, Optional<HostName> declared, HostIndex index) {
        String name = entity.name();
        if (declared.isEmpty()) {
            Path home = entity.place().file().path();
            boolean sees = unit.text().files().stream()
                            .anyMatch(file -> file.file().path().equals(home))
                    || unit == index.headers().orElse(null) && reachesHeaders(name, index);
            return sees ? Optional.of(new HostUses(unit, name, Space.MACRO, null)) : Optional.empty();
        }
        Entity wanted = declared.get().entity();
        return HostIndex.named(unit, name)
                .filter(each -> each.entity().is(wanted))
                .findFirst()
                .map(each -> switch (each.kind()) {
                    case TAG -> new HostUses(unit, name, Space.TAG, null);
                    case MEMBER -> new HostUses(
                            unit, name, Space.MEMBER, each.declaration().type());
                    default -> new HostUses(unit, name, Space.ORDINARY, null);
                });
    }

    /** Returns whether the generated C defines a macro of the PsyC before it includes a header. */
    static boolean reachesHeaders(String macro, HostIndex index) {
        return index.prelude().stream().anyMatch(line -> line.matches("(?s)#define " + macro + "\\b.*"));
    }

    private Stream<Place> all() {
        return unit.text().files().stream()
                .filter(file -> HeaderPath.isUsers(file.file().place(0, 0))
                        && file.names().contains(name))
                .flatMap(file -> in(file.file()));
    }

    private Stream<Place> in(SourceFile file) {
        Set<Integer> ends = new TreeSet<>();
        List<Lexeme> plain = new ArrayList<>();
        for (Lexeme token : Scanner.scanC(file.text())) {
            if (token.kind() == TokenKind.DIRECTIVE && token.text().contains(name)) {
                collect(wordsOf(token), ends);
            } else if (!token.isHidden()) {
                plain.add(token);
            }
        }
        collect(plain, ends);
        if (space != Space.MACRO) {
            HostIndex.named(unit, name)
                    .filter(each -> each.place().file() == file)
                    .forEach(each -> {
                        ends.remove(each.place().end());
                        if (isWanted(each) && each.place().text().equals(name)) {
                            ends.add(each.place().end());
                        }
                    });
            dropOthers(file, ends);
        }
        return ends.stream().map(end -> file.place(end - name.length(), name.length()));
    }

    private boolean isWanted(HostName declared) {
        return switch (declared.kind()) {
            case TAG -> space == Space.TAG;
            case MEMBER -> declared.declaration().type() == owner && space == Space.MEMBER;
            default -> space == Space.ORDINARY;
        };
    }

    /** Returns the tokens of a directive that may name the entity. */
    private List<Lexeme> wordsOf(Lexeme directive) {
        List<Lexeme> words = Scanner.inside(directive).stream()
                .filter(word -> !word.isHidden())
                .toList();
        if (words.size() < 3 || !words.get(1).text().matches("define|undef|(el)?if(n?def)?")) {
            return List.of();
        }
        if (!words.get(1).text().equals("define")) {
            return space == Space.MACRO ? words.subList(2, words.size()) : List.of();
        }
        boolean hasParameters = words.size() > 3
                && words.get(3).text().equals("(")
                && words.get(3).offset() == words.get(2).end();
        boolean isParameter = hasParameters
                && words.stream()
                        .skip(3)
                        .map(Lexeme::text)
                        .takeWhile(word -> !word.equals(")"))
                        .anyMatch(name::equals);
        return isParameter ? List.of() : words.subList(space == Space.MACRO ? 2 : 3, words.size());
    }

    private void collect(List<Lexeme> tokens, Set<Integer> ends) {
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).text().equals(name) && (space == Space.MACRO || spaceAt(tokens, i) == space)) {
                ends.add(tokens.get(i).end());
            }
        }
    }

    /** Returns the name space of a use, or null for a declarator or a label. */
    private Space spaceAt(List<Lexeme> tokens, int at) {
        String before = at == 0 ? "" : tokens.get(at - 1).text();
        if (before.equals(".") || before.equals("->")) {
            return Space.MEMBER;
        }
        if (TAGS.contains(before)) {
            return Space.TAG;
        }
        return before.equals("goto") || !unit.isTypedef(name) && followsType(tokens, at) ? null : Space.ORDINARY;
    }

    private boolean followsType(List<Lexeme> tokens, int at) {
        int type = at - 1;
        while (type >= 0 && tokens.get(type).text().equals("*")) {
            type--;
        }
        if (type < 0
                || tokens.get(type).kind() != TokenKind.NAME
                || BEFORE_VALUE.contains(tokens.get(type).text())) {
            return false;
        }
        String word = tokens.get(type).text();
        return unit.isTypedef(word)
                || TYPE_WORD.matcher(word).matches()
                || type > 0 && TAGS.contains(tokens.get(type - 1).text());
    }

    /** Drops the uses of locals, and of the members of other structs. */
    private void dropOthers(SourceFile file, Set<Integer> ends) {
        Consumer<Place> drop = place -> {
            if (place.file() == file) {
                ends.remove(place.end());
            }
        };
        for (HostSymbol symbol : unit.symbols()) {
            if (symbol.definition().orElse(null) instanceof Definition.Function function
                    && function.place().file() == file) {
                bodyOf(function).ifPresent(body -> {
                    body.walk(statement -> {
                        if (statement instanceof Stmt.Declare local) {
                            drop.accept(local.variable().place());
                        }
                    });
                    body.walkExpressions(expression -> {
                        if (meansAnother(expression)) {
                            drop.accept(expression.place());
                        }
                    });
                });
            }
        }
    }

    private static Optional<Stmt.Block> bodyOf(Definition.Function function) {
        try {
            return Optional.ofNullable(function.body().get() instanceof Definition.Readable body ? body.block() : null);
        } catch (DiagnosticException e) {
            // A body past a limit is searched by spelling alone.
            return Optional.empty();
        }
    }

    private boolean meansAnother(Expr expression) {
        if (expression instanceof Expr.Member member) {
            return member.name().equals(name)
                    && member.field() != null
                    && member.owner().type().plain() != owner;
        }
        if (expression instanceof Expr.Host used) {
            return used.name().equals(name)
                    && used.symbol() != null
                    && !used.symbol().isExternal()
                    && used.symbol() != unit.symbol(name).orElse(null);
        }
        return expression instanceof Expr.Read read && read.variable().name().equals(name);
    }
}
