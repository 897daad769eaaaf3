package org.tactus.psyc.scoping;

import java.util.List;
import org.tactus.psyc.model.Declaration;
import org.tactus.psyc.model.Declarator;
import org.tactus.psyc.model.DeclaredItem;
import org.tactus.psyc.model.KeywordSpecifier;
import org.tactus.psyc.model.Specifier;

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
}
