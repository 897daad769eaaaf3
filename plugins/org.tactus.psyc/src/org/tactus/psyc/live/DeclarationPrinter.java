package org.tactus.psyc.live;

import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.tactus.psyc.model.ArraySuffix;
import org.tactus.psyc.model.AttributeItem;
import org.tactus.psyc.model.AttributeSpecifier;
import org.tactus.psyc.model.Declaration;
import org.tactus.psyc.model.Declarator;
import org.tactus.psyc.model.DeclaredItem;
import org.tactus.psyc.model.Designator;
import org.tactus.psyc.model.EnumDefinition;
import org.tactus.psyc.model.Enumerator;
import org.tactus.psyc.model.FunctionSuffix;
import org.tactus.psyc.model.InitializerItem;
import org.tactus.psyc.model.InitializerList;
import org.tactus.psyc.model.KeywordSpecifier;
import org.tactus.psyc.model.Pointer;
import org.tactus.psyc.model.PsycFile;
import org.tactus.psyc.model.PsycPackage.Literals;
import org.tactus.psyc.model.StaticAssertion;
import org.tactus.psyc.model.StructDefinition;
import org.tactus.psyc.model.TagReference;
import org.tactus.psyc.model.TypeName;
import org.tactus.psyc.model.TypedefReference;
import org.tactus.psyc.scoping.Declarators;
import org.tactus.xtext.TokenKind;
import org.tactus.xtext.live.ModelPrinter;

/** Prints C's declarations, types and initializers. */
final class DeclarationPrinter extends Printer {
    private static final Predicate<String> KEYWORDS =
            oneOf("void char short int long float double signed unsigned _Bool"
                    + " const volatile restrict typedef extern static auto register inline"
                    + " __restrict __restrict__ __inline __inline__ _Noreturn");

    DeclarationPrinter(EObject element, ModelPrinter out) {
        super(element, out);
    }

    @Override
    public ModelPrinter caseDeclaration(Declaration each) {
        out.child(Literals.DECLARATION__SPECIFIERS).children(Literals.DECLARATION__ITEMS, ",");
        boolean mayDefine =
                each.eContainer() instanceof PsycFile && each.getItems().size() == 1;
        return mayDefine && out.has(Literals.DECLARATION__DEFINITION)
                ? out.child(Literals.DECLARATION__DEFINITION)
                : close(";");
    }

    @Override
    public ModelPrinter caseStaticAssertion(StaticAssertion each) {
        out.value(Literals.STATIC_ASSERTION__WORD, oneOf("_Static_assert static_assert"));
        close("(").tight();
        expression(Literals.STATIC_ASSERTION__CONDITION, Precedence.CONDITIONAL);
        if (out.has(Literals.STATIC_ASSERTION__MESSAGE)) {
            close(",").child(Literals.STATIC_ASSERTION__MESSAGE);
        }
        close(")");
        return close(";");
    }

    @Override
    public ModelPrinter caseAttributeSpecifier(AttributeSpecifier each) {
        out.word("__attribute__");
        close("(");
        close("(").tight().children(Literals.ATTRIBUTE_SPECIFIER__ITEMS, ",");
        close(")");
        return close(")");
    }

    @Override
    public ModelPrinter caseAttributeItem(AttributeItem each) {
        out.value(Literals.ATTRIBUTE_ITEM__WORD, text -> isToken(text, TokenKind.NAME));
        if (out.has(Literals.ATTRIBUTE_ITEM__ARGUMENTS)) {
            close("(").tight();
            expression(Literals.ATTRIBUTE_ITEM__ARGUMENTS, Precedence.ASSIGNMENT);
            close(")");
        }
        return out;
    }

    @Override
    public ModelPrinter caseDeclaredItem(DeclaredItem each) {
        boolean isMember = each.eContainer() != null && each.eContainer().eContainer() instanceof StructDefinition;
        if (!isMember || each.getDeclarator() != null || each.getWidth() == null) {
            out.child(Literals.DECLARED_ITEM__DECLARATOR);
        }
        return isMember
                ? optional(":", Literals.DECLARED_ITEM__WIDTH, Precedence.CONDITIONAL)
                : optional("=", Literals.DECLARED_ITEM__INITIALIZER, Precedence.ASSIGNMENT);
    }

    @Override
    public ModelPrinter caseDeclarator(Declarator each) {
        boolean isAbstract = Declarators.itemOf(each) == null;
        if (isAbstract && each.eContainer() instanceof Declarator) {
            out.child(Literals.DECLARATOR__POINTERS);
        } else {
            out.children(Literals.DECLARATOR__POINTERS, null);
        }
        if (each.getInner() != null) {
            out.word("(").tight().child(Literals.DECLARATOR__INNER);
            close(")");
        } else if (!isAbstract || each.getName() != null) {
            name();
        }
        out.children(Literals.DECLARATOR__SUFFIXES, null);
        return out.children(Literals.DECLARATOR__ATTRIBUTES, null);
    }

    @Override
    public ModelPrinter casePointer(Pointer each) {
        out.word("*").tight();
        return out.has(Literals.POINTER__QUALIFIERS)
                ? out.value(Literals.POINTER__QUALIFIERS, oneOf("const volatile restrict __restrict __restrict__"))
                : out;
    }

    @Override
    public ModelPrinter caseArraySuffix(ArraySuffix each) {
        close("[").tight();
        if (out.has(Literals.ARRAY_SUFFIX__QUALIFIERS)) {
            out.value(
                    Literals.ARRAY_SUFFIX__QUALIFIERS, oneOf("const volatile restrict __restrict __restrict__ static"));
        }
        if (out.has(Literals.ARRAY_SUFFIX__LENGTH)) {
            expression(Literals.ARRAY_SUFFIX__LENGTH, Precedence.CONDITIONAL);
        }
        return close("]");
    }

    @Override
    public ModelPrinter caseFunctionSuffix(FunctionSuffix each) {
        close("(").tight().children(Literals.FUNCTION_SUFFIX__PARAMETERS, ",");
        if (!each.getParameters().isEmpty() && out.has(Literals.FUNCTION_SUFFIX__VARIADIC)) {
            close(",").word("...");
        }
        return close(")");
    }

    @Override
    public ModelPrinter caseTypeName(TypeName each) {
        return out.child(Literals.TYPE_NAME__SPECIFIERS).child(Literals.TYPE_NAME__DECLARATOR);
    }

    @Override
    public ModelPrinter caseKeywordSpecifier(KeywordSpecifier each) {
        return out.value(Literals.KEYWORD_SPECIFIER__WORD, KEYWORDS);
    }

    @Override
    public ModelPrinter caseTypedefReference(TypedefReference each) {
        return target(Literals.TYPEDEF_REFERENCE__TARGET);
    }

    @Override
    public ModelPrinter caseTagReference(TagReference each) {
        out.value(Literals.TAG_REFERENCE__KIND, oneOf("struct union enum"));
        return target(Literals.TAG_REFERENCE__TARGET);
    }

    @Override
    public ModelPrinter caseStructDefinition(StructDefinition each) {
        tag("struct union", Literals.STRUCT_DEFINITION__ATTRIBUTES);
        return out.has(Literals.STRUCT_DEFINITION__MEMBERS)
                ? out.block(Literals.STRUCT_DEFINITION__MEMBERS)
                : out.child(Literals.STRUCT_DEFINITION__MEMBERS);
    }

    @Override
    public ModelPrinter caseEnumDefinition(EnumDefinition each) {
        EReference enumerators = Literals.ENUM_DEFINITION__ENUMERATORS;
        return tag("enum", Literals.ENUM_DEFINITION__ATTRIBUTES)
                .word("{")
                .separated(enumerators, ",", index -> out.child(enumerators, index))
                .word("}");
    }

    @Override
    public ModelPrinter caseEnumerator(Enumerator each) {
        name();
        return optional("=", Literals.ENUMERATOR__VALUE, Precedence.CONDITIONAL);
    }

    @Override
    public ModelPrinter caseInitializerList(InitializerList each) {
        return out.word("{").children(Literals.INITIALIZER_LIST__ITEMS, ",").word("}");
    }

    @Override
    public ModelPrinter caseInitializerItem(InitializerItem each) {
        if (out.has(Literals.INITIALIZER_ITEM__DESIGNATORS)) {
            out.child(Literals.INITIALIZER_ITEM__DESIGNATORS).word("=");
        }
        return expression(Literals.INITIALIZER_ITEM__VALUE, Precedence.ASSIGNMENT);
    }

    @Override
    public ModelPrinter caseDesignator(Designator each) {
        if (out.has(Literals.DESIGNATOR__MEMBER)) {
            out.word(".").tight();
            return name(Literals.DESIGNATOR__MEMBER);
        }
        out.word("[").tight();
        expression(Literals.DESIGNATOR__INDEX, Precedence.CONDITIONAL);
        return close("]");
    }

    @Override
    public ModelPrinter defaultCase(EObject other) {
        return out.fault(null, "PsyC has no such element");
    }

    private ModelPrinter tag(String kinds, EReference attributes) {
        out.value(Literals.TAG__KIND, oneOf(kinds)).children(attributes, null);
        return out.has(Literals.NAMED__NAME) ? name() : out;
    }
}
