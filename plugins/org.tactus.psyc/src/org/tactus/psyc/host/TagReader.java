package org.tactus.psyc.host;

import java.util.ArrayList;
import java.util.List;
import org.tactus.core.c.CType;
import org.tactus.core.c.StructType;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.psyc.preprocessor.CToken;
import org.tactus.psyc.preprocessor.Certainty;

/** Reads structs, unions and enums. A struct with a member that Tactus cannot lay out stays undefined, and so opaque. */
final class TagReader {
    private final Reading reading;

    TagReader(Reading reading) {
        this.reading = reading;
    }

    CType read() {
        TokenReader in = reading.in;
        String keyword = in.take().text();
        Attributes attributes = new Attributes().read(reading);
        CToken tag = in.is("{") ? null : in.name();
        if (!in.is("{")) {
            return referenced(keyword, tag);
        }
        int open = in.position;
        // The attributes after the braces decide the layout, so they are read first.
        in.position = in.afterBrackets(open);
        attributes.read(reading);
        int end = in.position;
        in.position = open;
        CType type = keyword.equals("enum")
                ? new EnumReader(reading).read(tag, attributes)
                : struct(keyword, tag, attributes);
        in.position = end;
        if (tag != null) {
            reading.scope.tags.put(tag.text(), type);
            reading.note(tag, HostDeclaration.Kind.TAG, type);
        }
        return type;
    }

    private CType referenced(String keyword, CToken tag) {
        CType known = reading.scope.tag(tag.text());
        if (known != null) {
            return known;
        }
        if (keyword.equals("enum")) {
            return new CType.Host("enum " + tag.text());
        }
        CType declared = new StructType(tag.text(), keyword.equals("union"), true);
        reading.scope.tags.put(tag.text(), declared);
        return declared;
    }

    private CType struct(String keyword, CToken tag, Attributes attributes) {
        TokenReader in = reading.in;
        StructType struct = tag != null
                        && reading.scope.tags.get(tag.text()) instanceof StructType declared
                        && !declared.isDefined()
                ? declared
                : new StructType(tag == null ? null : tag.text(), keyword.equals("union"), true);
        if (tag != null) {
            reading.scope.tags.put(tag.text(), struct);
        }
        int open = in.position;
        try {
            attributes.refuseForeign(in.expect("{").place());
            List<StructType.Member> members = new ArrayList<>();
            while (!in.is("}")) {
                memberDeclaration(struct, attributes.packed, members);
            }
            int pack = in.take().pack();
            if (pack < 0) {
                throw new UnreadableC(in.since(open), "Tactus cannot follow the #pragma before it");
            }
            check(members, pack, attributes, keyword.equals("union"), in.since(open));
            struct.define(members, pack, attributes.alignment);
            if (pack > 0 || attributes.packed) {
                struct.namedFields().forEach(field -> reading.scope.realigned.add(field.name()));
            }
            if (in.between(open, in.position).stream().anyMatch(token -> token.certainty() != Certainty.CERTAIN)) {
                struct.markConditional();
            }
        } catch (UnreadableC e) {
            reading.noteFailure(struct, e);
            obscureConstants(open, e);
        }
        return struct;
    }

    /** An enum inside an unreadable struct still declares its constants. */
    private void obscureConstants(int open, UnreadableC failure) {
        int end = reading.in.afterBrackets(open);
        if (reading.in.between(open, end).stream().anyMatch(token -> token.is("enum"))) {
            reading.obscure(open, end, failure);
        }
    }

    /** Lays the members out on trial, since a type cannot be undefined again. */
    private static void check(
            List<StructType.Member> members, int pack, Attributes attributes, boolean union, Place place) {
        StructType trial = new StructType(null, union, true);
        trial.define(members, pack, attributes.alignment);
        if (trial.size() > Limits.OBJECT_BYTES
                || trial.depth() > Limits.BRACKET_NESTING
                || trial.allMembers() > Limits.STRUCT_MEMBERS
                || trial.layout().stream().anyMatch(field -> field.shift() + field.width() > Long.SIZE)) {
            throw new UnreadableC(place, "it is too large");
        }
    }

    private void memberDeclaration(StructType owner, boolean packed, List<StructType.Member> members) {
        TokenReader in = reading.in;
        if (in.accept(";") || StaticAssertions.read(reading)) {
            return;
        }
        SpecifierReader.Specifiers specifiers = reading.specifiers.read();
        if (in.accept(";")) {
            if (specifiers.type().isOpaque()) {
                throw reading.opaque(specifiers.type(), in.peek().place());
            }
            CType type =
                    specifiers.type() instanceof CType.Qualified qualified ? qualified.target() : specifiers.type();
            if (type instanceof StructType inner && inner.tag() == null) {
                StructType.Field field = new StructType.Field(StructType.ANONYMOUS, specifiers.type(), -1);
                members.add(new StructType.Member(field, packed, specifiers.attributes().alignment));
            }
            return;
        }
        do {
            members.add(member(owner, specifiers, packed));
        } while (in.accept(","));
        if (!in.is("}")) {
            in.expect(";");
        }
    }

    private StructType.Member member(StructType owner, SpecifierReader.Specifiers specifiers, boolean packed) {
        TokenReader in = reading.in;
        int start = in.position;
        DeclaratorReader.Declared declared = reading.declarators.read(specifiers);
        CType type = declared.type();
        boolean isBitField = in.accept(":");
        long width = isBitField ? reading.expressions.constant() : -1;
        Attributes attributes = declared.attributes().read(reading);
        Place place = in.since(start);
        attributes.refuseForeign(place);
        reading.sizeOf(type.plain() instanceof CType.Array array && array.isOpen() ? array.element() : type, place);
        if (isBitField ? !type.isInteger() || width < 0 || width > type.size() * Byte.SIZE : declared.name() == null) {
            throw new UnreadableC(place, "it has a malformed member");
        }
        String name = declared.name() == null ? null : declared.name().text();
        if (name != null) {
            reading.note(declared, HostDeclaration.Kind.MEMBER, owner);
        }
        return new StructType.Member(
                new StructType.Field(name, type, (int) width), packed || attributes.packed, attributes.alignment);
    }
}
