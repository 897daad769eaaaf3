package org.tactus.psyc.host;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactus.core.c.CType;
import org.tactus.core.c.Initial;
import org.tactus.core.c.StructType;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.host.Definition;
import org.tactus.core.host.HostSymbol;
import org.tactus.psyc.preprocessor.Certainty;

/** Reads the declarations at the file level of a translation unit. */
final class DeclarationReader {
    private final Reading reading;
    private final HostUnit unit;
    private final TokenReader in;

    /** The objects that are declared without extern, and so are defined at the end unless an initializer comes. */
    private final Set<HostSymbol> tentative = new LinkedHashSet<>();

    private final Map<HostSymbol, String> aliases = new LinkedHashMap<>();
    private final Map<HostSymbol, Long> priorities = new LinkedHashMap<>();

    /** The functions with a declaration that is not merely inline, which makes their definition an external one. */
    private final Set<HostSymbol> emitted = new HashSet<>();

    DeclarationReader(HostUnit unit) {
        this.unit = unit;
        this.in = unit.tokens();
        this.reading = new Reading(unit, in, unit.scope);
    }

    void readAll() {
        while (!in.atEnd()) {
            int start = in.position;
            in.certainty = Certainty.CERTAIN;
            reading.depth = 0;
            try {
                if (in.is(";") || in.is("")) {
                    in.position++;
                } else if (!StaticAssertions.read(reading)) {
                    declaration();
                }
            } catch (UnreadableC e) {
                new Skimmer(reading, start, e).skip();
            }
        }
        finish();
    }

    private void declaration() {
        SpecifierReader.Specifiers specifiers = reading.specifiers.read();
        for (boolean more = !in.is(";"); more; more = in.accept(",")) {
            DeclaratorReader.Declared declared = reading.declarators.named(specifiers);
            boolean hasBody = in.is("{") && declared.type() instanceof CType.Function;
            if (!hasBody && !in.is(";") && !in.is(",") && !in.is("=")) {
                throw in.unexpected();
            }
            if (specifiers.is("typedef")) {
                CType alias = alias(declared);
                if (declared.name().certainty() != Certainty.CERTAIN && alias.plain() instanceof StructType struct) {
                    struct.markConditional();
                }
                unit.scope.names.put(declared.name().text(), new Entity.Type(alias, in.certainty));
                reading.note(declared, HostDeclaration.Kind.TYPEDEF, alias);
                continue;
            }
            HostSymbol symbol = symbol(specifiers, declared, hasBody);
            if (hasBody) {
                symbol.define(FunctionReader.define(unit, declared, in.position));
                in.position = in.afterBrackets(in.position);
                return;
            }
            if (in.accept("=")) {
                initialise(symbol, declared);
            }
        }
        in.expect(";");
    }

    /** Returns the type that a typedef declares. An attribute on a typedef may change the layout of its users. */
    static CType alias(DeclaratorReader.Declared declared) {
        String name = declared.name().text();
        Attributes attributes = declared.attributes();
        boolean isChanged = attributes.foreign != null
                || attributes.alignment != 0
                        && attributes.alignment != declared.type().alignment();
        return isChanged || declared.type().plain() instanceof CType.Host
                ? new CType.Host(name)
                : new CType.Alias(name, declared.type(), true);
    }

    private HostSymbol symbol(
            SpecifierReader.Specifiers specifiers, DeclaratorReader.Declared declared, boolean hasBody) {
        Attributes attributes = declared.attributes();
        if (!hasBody) {
            attributes.refuseForeign(declared.name().place());
        }
        HostSymbol symbol = unit.declare(declared.name(), declared.type(), !specifiers.is("static"), in.certainty);
        boolean isFunction = declared.type().plain() instanceof CType.Function;
        boolean isTentative = !isFunction && !specifiers.is("extern");
        unit.declarations.add(new HostDeclaration(
                symbol.name(),
                isFunction ? HostDeclaration.Kind.FUNCTION : HostDeclaration.Kind.VARIABLE,
                declared.name().place(),
                declared.type(),
                declared.parameterNames(),
                hasBody || isTentative || in.is("=")));
        if (isTentative) {
            tentative.add(symbol);
        }
        if (!specifiers.isInline() || specifiers.is("extern")) {
            emitted.add(symbol);
        }
        if (attributes.weak || unit.text.isWeak(symbol.name())) {
            symbol.weaken();
        }
        if (attributes.alias != null) {
            aliases.put(symbol, attributes.alias);
        }
        if (attributes.constructor >= 0) {
            priorities.put(symbol, attributes.constructor);
        }
        return symbol;
    }

    private void initialise(HostSymbol symbol, DeclaratorReader.Declared declared) {
        int start = in.position;
        int end = in.endOfItem(start);
        Place place = declared.name().place();
        try {
            InitializerReader.Initialised object = reading.initializers.read(symbol.type(), true);
            if (in.position != end) {
                throw in.unexpected();
            }
            symbol.complete(object.type(), place);
            symbol.define(new Definition.Data(symbol.name(), object.type(), object.value(), place));
        } catch (UnreadableC e) {
            symbol.define(
                    new Definition.Opaque(symbol.name(), e.reason(unit.symbolsAmong(in.between(start, end))), place));
            in.position = end;
        }
    }

    private void finish() {
        aliases.forEach((symbol, target) ->
                unit.symbol(target).flatMap(HostSymbol::definition).ifPresent(symbol::define));
        for (HostSymbol symbol : tentative) {
            if (symbol.definition().isEmpty()) {
                symbol.define(
                        symbol.type().size() < 0
                                ? new Definition.Opaque(
                                        symbol.name(),
                                        reading.opaque(symbol.type(), symbol.place())
                                                .reason(List.of()),
                                        symbol.place())
                                : new Definition.Data(symbol.name(), symbol.type(), Initial.ZERO, symbol.place()));
            }
        }
        unit.symbols().stream()
                .filter(symbol ->
                        symbol.definition().orElse(null) instanceof Definition.Function && !emitted.contains(symbol))
                .forEach(HostSymbol::weaken);
        priorities.forEach((symbol, priority) -> {
            if (symbol.definition().orElse(null) instanceof Definition.Function function) {
                unit.constructors.add(new HostUnit.Constructor(function, priority));
            }
        });
    }
}
