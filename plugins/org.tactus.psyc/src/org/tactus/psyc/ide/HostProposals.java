package org.tactus.psyc.ide;

import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tactus.core.c.CType;
import org.tactus.core.c.StructType;
import org.tactus.core.diagnostics.Place;
import org.tactus.psyc.host.HostDeclaration;
import org.tactus.psyc.preprocessor.HeaderPath;
import org.tactus.psyc.preprocessor.Macro;
import org.tactus.xtext.ide.Entity;
import org.tactus.xtext.ide.OutlineNode;
import org.tactus.xtext.ide.Role;

/** Lists the names of the host C that completion may offer for a prefix. */
final class HostProposals {
    /** Where a name comes from. The names of an earlier origin are offered first. */
    enum Origin {
        HEADER,
        /** A C file defines the name, and no header declares it. */
        SOURCE,
        STANDARD
    }

    /** A name, and its declaration. */
    record Offer(Entity entity, String detail, Origin origin) {}

    private final HostIndex index;
    private final String prefix;

    HostProposals(HostIndex index, String prefix) {
        this.index = index;
        this.prefix = prefix;
    }

    Stream<Offer> values() {
        Stream<Offer> declared =
                declared(name -> name.isOrdinary() && name.role() != Role.TYPE && isMoreThanAWord(name));
        Stream<Offer> macros = macros(macro -> index.typeOf(macro).isEmpty());
        Stream<Offer> defined = index.sources().stream()
                .flatMap(unit -> unit.symbols().stream()
                        .filter(symbol -> symbol.type() instanceof CType.Function
                                && !symbol.name().equals("main"))
                        .filter(symbol -> fits(symbol.name(), symbol.place()))
                        .flatMap(symbol -> HostIndex.definitionIn(unit, symbol.name()).stream()))
                .filter(HostName::isExternal)
                .map(name -> new Offer(name.entity(), HostSpelling.of(name), Origin.SOURCE));
        return Stream.of(macros, declared, defined).flatMap(each -> each);
    }

    /** Every word of an unreadable declaration is opaque, even the name of a parameter. */
    private static boolean isMoreThanAWord(HostName name) {
        return name.kind() != HostDeclaration.Kind.OPAQUE
                || name.role() == Role.FUNCTION
                || name.unit().symbol(name.name()).isPresent()
                || name.place().file().text().startsWith(";", name.place().end());
    }

    Stream<Offer> types() {
        return Stream.concat(
                macros(macro -> index.typeOf(macro).isPresent()),
                declared(name -> name.isOrdinary() && name.role() == Role.TYPE));
    }

    /** Returns the tags that may follow a keyword, which is null if it is not known. */
    Stream<Offer> tags(String keyword) {
        return declared(name -> name.kind() == HostDeclaration.Kind.TAG
                && (keyword == null
                        || keyword.equals(name.type() instanceof StructType struct ? struct.keyword() : "enum")));
    }

    Stream<Offer> macros(Predicate<Macro> wanted) {
        return index.headers().stream()
                .flatMap(unit -> unit.text().macros().stream())
                .filter(macro -> fits(macro.name(), macro.place()))
                // An empty macro is seldom more than the guard of a header.
                .filter(macro -> (macro.isFunctionLike()
                                || !macro.isEmpty()
                                || !prefix.isEmpty() && macro.name().startsWith(prefix))
                        && wanted.test(macro))
                .map(macro -> new Offer(
                        PsycNames.entityOf(macro), OutlineNode.summary(macro.toString()), originOf(macro.place())));
    }

    private Stream<Offer> declared(Predicate<HostName> wanted) {
        return index.headers().stream()
                .flatMap(unit -> unit.declarations().stream()
                        .filter(each -> fits(each.name(), each.place()))
                        .map(each -> new HostName(each, unit)))
                .filter(wanted)
                .map(name -> new Offer(name.entity(), HostSpelling.of(name), originOf(name.place())));
    }

    private static Origin originOf(Place place) {
        return HeaderPath.isUsers(place) ? Origin.HEADER : Origin.STANDARD;
    }

    /** The reserved names and those of the runtime are offered only to someone who has begun to type one. */
    private boolean fits(String name, Place place) {
        if (!name.regionMatches(true, 0, prefix, 0, prefix.length())) {
            return false;
        }
        if (name.toLowerCase(Locale.ROOT).startsWith("tactus_")) {
            return prefix.length() >= "tactus".length();
        }
        boolean isVisible = HeaderPath.isUsers(place) || HeaderPath.isBuiltIn(place) && index.hasIncludes();
        return isVisible && (!name.startsWith("_") || !prefix.isEmpty());
    }
}
