package org.tactus.psyc.scoping;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.tactus.psyc.model.Block;
import org.tactus.psyc.model.Declaration;
import org.tactus.psyc.model.Declarator;
import org.tactus.psyc.model.DeclaredItem;
import org.tactus.psyc.model.FunctionSuffix;
import org.tactus.psyc.model.KeywordSpecifier;
import org.tactus.psyc.model.Named;
import org.tactus.psyc.model.PsycFile;
import org.tactus.psyc.model.Specifier;
import org.tactus.psyc.model.TypeName;

/** Navigates C's nested declarators. */
public final class Declarators {
    private Declarators() {}

    /** Returns the innermost declarator, which carries the name. */
    public static Declarator innermost(Declarator declarator) {
        return declarator.getInner() == null ? declarator : innermost(declarator.getInner());
    }

    /** Returns the item that contains the declarator, or null in a cast or a parameter list. */
    public static DeclaredItem itemOf(Declarator declarator) {
        if (declarator.eContainer() instanceof Declarator outer) {
            return itemOf(outer);
        }
        return declarator.eContainer() instanceof DeclaredItem item ? item : null;
    }

    /** Returns the declaration that contains the declarator, or null in a cast or a parameter list. */
    public static Declaration declarationOf(Declarator declarator) {
        DeclaredItem item = itemOf(declarator);
        return item == null ? null : (Declaration) item.eContainer();
    }

    public static boolean has(List<Specifier> specifiers, String word) {
        return specifiers.stream()
                .anyMatch(each -> each instanceof KeywordSpecifier keyword
                        && keyword.getWord().equals(word));
    }

    /** Returns the parameter list of the function that a name declares, or null if its declarator shows no function. */
    public static FunctionSuffix parametersOf(Declarator named) {
        if (!named.getSuffixes().isEmpty()) {
            return named.getSuffixes().get(0) instanceof FunctionSuffix list ? list : null;
        }
        return named.getPointers().isEmpty() && named.eContainer() instanceof Declarator outer
                ? parametersOf(outer)
                : null;
    }

    /** Returns whether a name is that of a function definition. */
    public static boolean isDefinition(Named named) {
        Declaration declaration = named instanceof Declarator declarator ? declarationOf(declarator) : null;
        return declaration != null && declaration.getDefinition() != null;
    }

    /** Returns the name that a function definition defines. After a syntax error, it may be null. */
    public static Declarator nameOf(Declaration definition) {
        return definition.getItems().isEmpty() || definition.getItems().get(0).getDeclarator() == null
                ? null
                : innermost(definition.getItems().get(0).getDeclarator());
    }

    /** Returns the function definition around an element, or null. */
    public static Declaration functionAround(EObject element) {
        EObject top = element;
        while (top != null && !(top.eContainer() instanceof PsycFile)) {
            top = top.eContainer();
        }
        return top instanceof Declaration declaration && declaration.getDefinition() != null ? declaration : null;
    }

    /** Returns the body of the function whose parameters a list declares, or null if the list is not a definition's. */
    static Block bodyAfter(FunctionSuffix list) {
        Declarator named = list.eContainer() instanceof Declarator owner ? innermost(owner) : null;
        return isDefinition(named) && parametersOf(named) == list
                ? declarationOf(named).getDefinition()
                : null;
    }

    /** Returns the type name that holds a declarator, as in a cast or a parameter list, or null. */
    public static TypeName typeNameOf(Declarator declarator) {
        if (declarator.eContainer() instanceof Declarator outer) {
            return typeNameOf(outer);
        }
        return declarator.eContainer() instanceof TypeName type ? type : null;
    }

    /** Returns whether a name is a parameter of a function definition. */
    public static boolean isParameter(Declarator named) {
        TypeName type = typeNameOf(named);
        return type != null && type.eContainer() instanceof FunctionSuffix list && bodyAfter(list) != null;
    }

    public static boolean isTypedef(Declarator named) {
        Declaration declaration = declarationOf(named);
        return declaration != null && has(declaration.getSpecifiers(), "typedef");
    }
}
