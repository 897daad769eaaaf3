package org.tactus.psyc.host;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Spelling;
import org.tactus.core.host.HostSymbol;

/** Finds in the user's C why a name that the simulator needs has no declaration or no definition. */
record Causes(List<HostUnit> units) implements Function<String, Optional<String>> {
    static String shortly(Place place) {
        return place.file().path().getFileName() + ":" + place.line();
    }

    @Override
    public Optional<String> apply(String name) {
        for (HostUnit unit : units) {
            if (unit.find(name).orElse(null) instanceof Entity.Opaque opaque) {
                return Optional.of("Tactus cannot read the declaration of '" + name + "' at " + shortly(opaque.place())
                        + ", because " + opaque.why());
            }
        }
        List<HostSymbol> defined = units.stream()
                .flatMap(unit -> unit.symbols().stream())
                .filter(symbol -> symbol.definition().isPresent())
                .toList();
        List<HostSymbol> same =
                defined.stream().filter(symbol -> symbol.name().equals(name)).toList();
        if (same.stream().anyMatch(HostSymbol::isExternal)) {
            return Optional.empty();
        }
        if (!same.isEmpty()) {
            return Optional.of(
                    "'" + name + "' is static at " + shortly(same.get(0).place()) + ", so no other file can use it");
        }
        return Spelling.nameIn(Spelling.hint(
                        name,
                        defined.stream()
                                .filter(HostSymbol::isExternal)
                                .map(HostSymbol::name)
                                .toList(),
                        ""))
                .map(near -> "no C file defines '" + name + "', though one defines '" + near + "'");
    }
}
