package org.tactus.core.host;

import java.util.Optional;
import org.tactus.core.c.CType;
import org.tactus.core.c.Types;
import org.tactus.core.diagnostics.Place;

/**
 * A function, or an object that lives for the whole run, as one translation unit knows it. Two symbols are equal only
 * if they are the same instance.
 */
public final class HostSymbol {
    private final String name;
    private final boolean external;
    private CType type;
    private Place place;
    private boolean weak;
    private boolean namesType;
    private Definition definition;

    /** Creates a symbol. The linker joins the {@code external} symbols that have one name. */
    public HostSymbol(String name, CType type, boolean external, Place place) {
        this.name = name;
        this.type = type;
        this.external = external;
        this.place = place;
    }

    /** Returns a symbol that stands for a type among the arguments of a macro. */
    public static HostSymbol ofType(CType type, Place place) {
        HostSymbol symbol = new HostSymbol(Types.describe(type), type, false, place);
        symbol.namesType = true;
        return symbol;
    }

    public boolean namesType() {
        return namesType;
    }

    public String name() {
        return name;
    }

    public CType type() {
        return type;
    }

    public boolean isExternal() {
        return external;
    }

    /** Returns the place of the name in the declaration that gave the symbol its type. */
    public Place place() {
        return place;
    }

    /** Takes the type of a later declaration that says more, such as the length of an array. */
    public void complete(CType fuller, Place declaration) {
        type = fuller;
        place = declaration;
    }

    /** Returns whether the definition gives way to a definition in another translation unit. */
    public boolean isWeak() {
        return weak;
    }

    public void weaken() {
        weak = true;
    }

    /** Returns the definition in the symbol's own translation unit. {@link HostProgram} also searches the others. */
    public Optional<Definition> definition() {
        return Optional.ofNullable(definition);
    }

    public void define(Definition own) {
        definition = own;
    }
}
