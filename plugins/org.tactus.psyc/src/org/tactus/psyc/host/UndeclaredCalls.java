package org.tactus.psyc.host;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tactus.core.c.CType;
import org.tactus.core.c.TypeSpelling;
import org.tactus.core.c.Types;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.host.HostSymbol;
import org.tactus.psyc.preprocessor.CToken;
import org.tactus.psyc.preprocessor.HeaderPath;

/**
 * Finds the functions that a C file calls before any declaration. A build refuses such a call, so this class writes the
 * declaration wherever C's old guess was right: for the standard library, and for the user's functions that deal in
 * ints and pointers.
 */
public final class UndeclaredCalls {
    private static final Set<String> BEFORE_A_VALUE = Set.of("return", "else", "do", "case", "sizeof");

    private final HostUnit unit;
    private final List<CToken> tokens;

    /** A call, and the declaration that makes it right. The declaration is empty if Tactus knows none. */
    public record Call(String name, Place place, Optional<String> declaration) {}

    private UndeclaredCalls(HostUnit unit) {
        this.unit = unit;
        this.tokens = unit.text.tokens();
    }

    /** Returns the first call of each such function. The units are searched for the user's definitions. */
    public static List<Call> in(HostUnit unit, List<HostUnit> units) {
        UndeclaredCalls search = new UndeclaredCalls(unit);
        List<Call> calls = new ArrayList<>();
        Set<String> declared = new HashSet<>();
        int braces = 0;
        for (int i = 1; i + 1 < search.tokens.size(); i++) {
            CToken token = search.tokens.get(i);
            braces += token.is("{") ? 1 : token.is("}") ? -1 : 0;
            if (Keywords.isIdentifier(token)
                    && !search.tokens.get(i - 1).is(".")
                    && !search.tokens.get(i - 1).is("->")
                    && search.tokens.get(i + 1).is("(")
                    && declared.add(token.text())
                    && braces > 0
                    && search.isUndeclaredCall(i)) {
                calls.add(new Call(token.text(), token.place(), search.declarationOf(token.text(), units)));
            }
        }
        return calls;
    }

    private boolean isUndeclaredCall(int index) {
        CToken name = tokens.get(index);
        int before = index - 1;
        while (before > 0 && tokens.get(before).is("*")) {
            before--;
        }
        CToken lead = tokens.get(before);
        boolean isDeclarator = Keywords.isSpecifier(lead.text())
                || unit.isTypedef(lead.text())
                || before > 0 && Keywords.TAGS.contains(tokens.get(before - 1).text())
                || before == index - 1 && lead.isName() && !BEFORE_A_VALUE.contains(lead.text());
        return !isDeclarator
                && HeaderPath.isUsers(name.place())
                && !name.text().startsWith("__")
                && tokens.subList(0, index).stream().noneMatch(earlier -> earlier.is(name.text()));
    }

    private Optional<String> declarationOf(String name, List<HostUnit> units) {
        Optional<HostSymbol> later = unit.symbol(name);
        Optional<HostSymbol> users = Stream.concat(Stream.of(unit), units.stream())
                .flatMap(each -> each.symbol(name).stream())
                .filter(symbol -> symbol.isExternal() && symbol.definition().isPresent())
                .findFirst();
        if (users.isEmpty()) {
            return StandardLibrary.function(name)
                    .filter(standard ->
                            later.isEmpty() || !HeaderPath.isUsers(later.get().place()))
                    .flatMap(standard -> prototype(name, (CType.Function) standard.type(), UndeclaredCalls::exactly));
        }
        // A header that Tactus lacks may declare the function in other words.
        if (unit.gap().isPresent()
                || !(users.get().type() instanceof CType.Function type)
                || !wasGuessedRightly(type)) {
            return Optional.empty();
        }
        return later.isPresent()
                ? exactly(type.result()).map(result -> "extern " + Types.describe(result) + " " + name + "();")
                : prototype(
                        name,
                        type,
                        part -> part.isPointer()
                                ? Optional.of(new CType.Host("const volatile void *"))
                                : exactly(part));
    }

    private static boolean wasGuessedRightly(CType.Function type) {
        Predicate<CType> fitsAnInt = part -> part.isInteger() && part.size() <= Integer.BYTES;
        return (type.result().isVoid() || fitsAnInt.test(type.result()))
                && type.parameters().stream().allMatch(fitsAnInt.or(CType::isPointer));
    }

    private static Optional<String> prototype(
            String name, CType.Function type, Function<CType, Optional<CType>> plain) {
        List<CType> parameters = type.parameters().stream()
                .flatMap(part -> plain.apply(part).stream())
                .toList();
        boolean isWhole = parameters.size() == type.parameters().size();
        return plain.apply(type.result())
                .map(result -> new CType.Function(
                        result, isWhole ? parameters : List.of(), type.variadic(), isWhole && type.prototyped()))
                .map(function -> "extern " + TypeSpelling.AS_WRITTEN.declare(function, name) + ";");
    }

    /** Returns a type in words that need no header, if there are such words. */
    private static Optional<CType> exactly(CType type) {
        if (type instanceof CType.Alias alias) {
            return alias.name().equals("size_t")
                    ? Optional.of(new CType.Host("__SIZE_TYPE__"))
                    : exactly(alias.target());
        }
        if (type instanceof CType.Qualified qualified) {
            return exactly(qualified.target())
                    .map(target -> new CType.Qualified(target, qualified.constant(), qualified.isVolatile()));
        }
        if (type instanceof CType.Pointer pointer) {
            return exactly(pointer.target()).map(CType.Pointer::new);
        }
        return type.isVoid() ? Optional.of(type) : Optional.ofNullable(type.asArithmetic());
    }
}
