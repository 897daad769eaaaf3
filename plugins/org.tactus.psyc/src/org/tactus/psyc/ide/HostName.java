package org.tactus.psyc.ide;

import java.util.Optional;
import org.tactus.core.c.CType;
import org.tactus.core.c.StructType;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.host.HostSymbol;
import org.tactus.psyc.host.HostDeclaration;
import org.tactus.psyc.host.HostUnit;
import org.tactus.xtext.ide.Entity;
import org.tactus.xtext.ide.Role;

/** A declaration of the host C, and the translation unit that has read it. */
record HostName(HostDeclaration declaration, HostUnit unit) {
    String name() {
        return declaration.name();
    }

    Place place() {
        return declaration.place();
    }

    HostDeclaration.Kind kind() {
        return declaration.kind();
    }

    /** Returns the type of what is declared. */
    CType type() {
        if (kind() == HostDeclaration.Kind.MEMBER) {
            return field().map(StructType.Field::type).orElse(CType.UNKNOWN);
        }
        return kind() == HostDeclaration.Kind.VARIABLE
                ? unit.symbol(name()).map(HostSymbol::type).orElse(declaration.type())
                : declaration.type();
    }

    Optional<StructType.Field> field() {
        return declaration.type() instanceof StructType owner ? owner.field(name()) : Optional.empty();
    }

    Role role() {
        return switch (kind()) {
            case TYPEDEF, TAG -> Role.TYPE;
            case MEMBER -> Role.MEMBER;
            case CONSTANT -> Role.CONSTANT;
            case FUNCTION -> Role.FUNCTION;
            case VARIABLE -> Role.VARIABLE;
            case OPAQUE -> unit.isTypedef(name()) ? Role.TYPE : isBeforeParenthesis() ? Role.FUNCTION : Role.VARIABLE;
        };
    }

    private boolean isBeforeParenthesis() {
        String text = place().file().text();
        return text.startsWith("(", place().end()) || text.startsWith(" (", place().end());
    }

    /** Returns whether the name is an ordinary identifier, and so neither a tag nor a member. */
    boolean isOrdinary() {
        return kind() != HostDeclaration.Kind.TAG && kind() != HostDeclaration.Kind.MEMBER;
    }

    /** Returns whether the linker joins the name with the same name in other files. */
    boolean isExternal() {
        return isOrdinary()
                && unit.symbol(name())
                        .map(HostSymbol::isExternal)
                        .orElse(kind() == HostDeclaration.Kind.OPAQUE && role() != Role.TYPE);
    }

    Entity entity() {
        return new Entity(name(), role(), place(), this);
    }
}
