package org.tactus.psyc.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tactus.core.c.CType;
import org.tactus.core.c.IntegerType;
import org.tactus.core.diagnostics.Place;
import org.tactus.psyc.preprocessor.CToken;
import org.tactus.psyc.typing.BasicTypes;

/** Reads the words before a declarator. A name that nothing declares may be a type of a missing header. */
final class SpecifierReader {
    /** {@code va_list} steps through the slots of {@link Definition.Readable}. */
    static final CType VA_LIST = new CType.Pointer(IntegerType.CHAR);

    /** Stands for {@code __auto_type}, which takes the type of the initializer. */
    static final CType INFERRED = new CType.Host("__auto_type");

    private static final Set<String> AFTER_DECLARED_NAME = Set.of("=", ";", ",", "[");

    /** The specifiers of a declaration. The storage class is empty if there is none. */
    record Specifiers(CType type, String storage, boolean isInline, Attributes attributes) {
        boolean is(String storageClass) {
            return storage.equals(storageClass);
        }
    }

    private final Reading reading;

    SpecifierReader(Reading reading) {
        this.reading = reading;
    }

    /** Returns whether the token at a distance from the reader's position starts a type name. */
    boolean startsType(int distance) {
        CToken token = reading.in.peek(distance);
        if (token.is("__extension__")) {
            return startsType(distance + 1);
        }
        return token.isName()
                && (Keywords.isSpecifier(token.text()) || reading.scope.find(token) instanceof Entity.Type);
    }

    /** Returns whether a declaration starts at the reader's position in a block. */
    boolean startsDeclaration() {
        TokenReader in = reading.in;
        if (startsType(0)) {
            return !in.peek(1).is(":");
        }
        int name = 1;
        while (in.peek(name).is("*")) {
            name++;
        }
        return isUndeclared(in.peek())
                && Keywords.isIdentifier(in.peek(name))
                && AFTER_DECLARED_NAME.contains(in.peek(name + 1).text());
    }

    private boolean isUndeclared(CToken token) {
        if (!Keywords.isIdentifier(token)) {
            return false;
        }
        Entity entity = reading.scope.find(token);
        return entity == null || entity instanceof Entity.Opaque;
    }

    Specifiers read() {
        TokenReader in = reading.in;
        int start = in.position;
        List<String> words = new ArrayList<>();
        Attributes attributes = new Attributes();
        CType named = null;
        boolean hasBasic = false;
        while (in.peek().isName()) {
            String word = in.peek().text();
            if (Keywords.ATTRIBUTE.contains(word)) {
                attributes.read(reading);
            } else if (word.equals("_Alignas")) {
                alignAs(attributes);
            } else if (isNamedType(named != null || hasBasic)) {
                if (named != null) {
                    throw in.unexpected();
                }
                named = reading.nested(this::namedType);
            } else if (Keywords.isSpecifier(word)) {
                in.take();
                words.add(Keywords.SIGNED.contains(word) ? "signed" : word);
                hasBasic |= BasicTypes.isWord(word)
                        || Keywords.SIGNED.contains(word)
                        || Keywords.FOREIGN_TYPES.contains(word);
            } else {
                break;
            }
        }
        if (in.position == start) {
            throw in.unexpected();
        }
        CType type = named == null ? basic(words, hasBasic) : hasBasic ? null : named;
        if (type == null) {
            throw new UnreadableC(
                    in.since(start),
                    "it starts with '" + in.at(start).text() + "', and Tactus cannot tell which type it names");
        }
        return new Specifiers(
                qualified(type, words),
                words.stream().filter(Keywords.STORAGE::contains).findFirst().orElse(""),
                words.stream().anyMatch(Keywords.INLINE::contains),
                attributes);
    }

    private static CType basic(List<String> words, boolean hasBasic) {
        Optional<String> foreign =
                words.stream().filter(Keywords.FOREIGN_TYPES::contains).findFirst();
        if (foreign.isPresent()) {
            return new CType.Host(foreign.get());
        }
        return hasBasic ? BasicTypes.of(words) : IntegerType.INT;
    }

    static CType qualified(CType type, List<String> words) {
        boolean constant = words.stream().anyMatch(Keywords.CONST::contains);
        boolean isVolatile = words.stream().anyMatch(Keywords.VOLATILE::contains);
        return constant || isVolatile ? new CType.Qualified(type, constant, isVolatile) : type;
    }

    private boolean isNamedType(boolean hasType) {
        TokenReader in = reading.in;
        String word = in.peek().text();
        if (Keywords.isKeyword(word)) {
            return Keywords.TAGS.contains(word)
                    || Keywords.TYPEOF.contains(word)
                    || word.equals("__auto_type")
                    || word.equals("__builtin_va_list")
                    || word.equals("_Atomic") && in.peek(1).is("(");
        }
        // Without a declarator after it, an undeclared name is the declared one, and its type is int.
        boolean hasDeclarator = in.peek(1).isName()
                || in.peek(1).is("*")
                || in.peek(1).is("(") && in.peek(2).is("*")
                || in.peek(1).is(",")
                || in.peek(1).is(")");
        return !hasType && (startsType(0) || isUndeclared(in.peek()) && hasDeclarator);
    }

    private CType namedType() {
        TokenReader in = reading.in;
        if (Keywords.TAGS.contains(in.peek().text())) {
            return reading.tags.read();
        }
        CToken word = in.take();
        if (Keywords.TYPEOF.contains(word.text()) || word.is("_Atomic")) {
            in.expect("(");
            CType type = startsType(0) ? typeName() : reading.arrays.typeOf(reading.expressions.expression());
            in.expect(")");
            return type;
        }
        if (Keywords.isKeyword(word.text())) {
            return word.is("__auto_type") ? INFERRED : VA_LIST;
        }
        if (reading.scope.find(word) instanceof Entity.Type typedef) {
            in.doubt(typedef.certainty());
            return typedef.type();
        }
        return new CType.Host(word.text());
    }

    private void alignAs(Attributes attributes) {
        Place place = reading.in.take().place();
        reading.in.expect("(");
        if (startsType(0)) {
            DeclaratorReader.Declared declared = reading.declarators.read(read());
            reading.sizeOf(declared.type(), place);
            attributes.align(Math.max(declared.type().alignment(), declared.attributes().alignment), place);
        } else {
            attributes.align(reading.expressions.constant(), place);
        }
        reading.in.expect(")");
    }

    /** Reads a type as it stands in a cast. */
    CType typeName() {
        DeclaratorReader.Declared declared = reading.declarators.read(read());
        if (declared.name() != null) {
            throw new UnreadableC(
                    declared.name().place(),
                    "Tactus does not expect '" + declared.name().text() + "' there");
        }
        declared.attributes().refuseForeign(reading.in.peek().place());
        return declared.type();
    }
}
