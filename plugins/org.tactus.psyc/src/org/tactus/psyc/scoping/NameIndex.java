package org.tactus.psyc.scoping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResource;
import org.tactus.psyc.model.Agent;
import org.tactus.psyc.model.Block;
import org.tactus.psyc.model.Declarator;
import org.tactus.psyc.model.ForStatement;
import org.tactus.psyc.model.FunctionSuffix;
import org.tactus.psyc.model.Named;
import org.tactus.psyc.model.PsycFile;
import org.tactus.xtext.Elements;

/**
 * The names that one file declares, scope by scope. In a block a name is visible after its declaration, as in C. In an
 * agent and at file level the order is free. A file also sees the file-level names of the other files in its resource
 * set, which together form its application.
 */
public final class NameIndex {
    private final Map<Key, List<Named>> declared = new LinkedHashMap<>();
    private final Map<String, Declarator> functions = new HashMap<>();

    /** A name in a scope. The owner is a block, a for statement or an agent, or null for the file level. */
    private record Key(EObject owner, Namespace namespace, String name) {}

    private NameIndex(Resource resource) {
        Elements.of(resource).all().forEach(element -> {
            Key key = element instanceof Named named ? keyOf(named) : null;
            if (key != null) {
                declared.computeIfAbsent(key, unused -> new ArrayList<>()).add((Named) element);
                if (key.namespace == Namespace.VALUE && Declarators.isDefinition((Named) element)) {
                    functions.putIfAbsent(key.name, (Declarator) element);
                }
            }
        });
    }

    private static NameIndex of(Resource resource) {
        return ((XtextResource) resource).getCache().get(NameIndex.class, resource, () -> new NameIndex(resource));
    }

    private static Key keyOf(Named named) {
        Namespace namespace = named.getName() == null ? null : Namespace.of(named);
        if (namespace == null) {
            return null;
        }
        return new Key(namespace == Namespace.LABEL ? labelScopeOf(named) : scopeOf(named), namespace, named.getName());
    }

    /** Returns the outermost block around an element. A label is visible in all of that block. */
    private static EObject labelScopeOf(EObject element) {
        EObject outermost = null;
        for (EObject each = element; each != null; each = each.eContainer()) {
            outermost = each instanceof Block ? each : outermost;
        }
        return outermost;
    }

    /**
     * Returns the block, for statement or agent around an element, or null at file level. The parameters of a function
     * belong to its body.
     */
    public static EObject scopeOf(EObject element) {
        EObject owner = element.eContainer();
        while (owner != null && !(owner instanceof Block || owner instanceof ForStatement || owner instanceof Agent)) {
            Block body = owner instanceof FunctionSuffix list ? Declarators.bodyAfter(list) : null;
            owner = body == null ? owner.eContainer() : body;
        }
        return owner;
    }

    /** Returns whether one element starts before another element of the same file. */
    public static boolean precedes(EObject first, EObject second) {
        return Elements.of(first.eResource()).precedes(first, second);
    }

    /** Returns the declaration that a name refers to at an element, or null. */
    public static Named find(EObject context, Namespace namespace, String name) {
        NameIndex index = of(context.eResource());
        if (namespace == Namespace.LABEL) {
            return index.first(new Key(labelScopeOf(context), namespace, name));
        }
        for (EObject owner = scopeOf(context); owner != null; owner = scopeOf(owner)) {
            Named first = index.first(new Key(owner, namespace, name));
            if (first != null && (owner instanceof Agent || precedes(first, context))) {
                return first;
            }
        }
        return findInApplication(context.eResource(), namespace, name);
    }

    /** Returns the application's first declaration of a name at file level, or null. */
    public static Named findInApplication(Resource resource, Namespace namespace, String name) {
        for (Resource file : resource.getResourceSet() == null
                ? List.of(resource)
                : resource.getResourceSet().getResources()) {
            Named first = isPsyc(file) ? of(file).first(new Key(null, namespace, name)) : null;
            if (first != null) {
                return first;
            }
        }
        return null;
    }

    /**
     * Returns the application's first definition of the function that a declarator names, or null. The declarator may
     * be a prototype, a definition, or any other declaration of the name at file level.
     */
    public static Declarator definitionOf(Declarator named) {
        if (Namespace.of(named) != Namespace.VALUE
                || Declarators.declarationOf(named) == null
                || scopeOf(named) != null && Declarators.parametersOf(named) == null) {
            return null;
        }
        for (Resource file : application(named.eResource())) {
            Declarator definition = of(file).functions.get(named.getName());
            if (definition != null) {
                return definition;
            }
        }
        return null;
    }

    /** Returns the first declaration of the name in the same scope. That is the argument, unless it is a duplicate. */
    public static Named original(Named named) {
        Key key = keyOf(named);
        if (key == null) {
            return named;
        }
        return key.owner == null
                ? findInApplication(named.eResource(), key.namespace, key.name)
                : of(named.eResource()).first(key);
    }

    /** Returns the declarations of a namespace that are visible at an element. */
    public static List<Named> visible(EObject context, Namespace namespace) {
        return application(context.eResource()).stream()
                .flatMap(file -> of(file).declared.keySet().stream())
                .filter(key -> key.namespace == namespace)
                .map(Key::name)
                .distinct()
                .map(name -> find(context, namespace, name))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Returns the files of the application that the resource belongs to, including the resource itself. */
    public static List<Resource> application(Resource resource) {
        if (resource.getResourceSet() == null) {
            return List.of(resource);
        }
        return resource.getResourceSet().getResources().stream()
                .filter(NameIndex::isPsyc)
                .toList();
    }

    private static boolean isPsyc(Resource resource) {
        return !resource.getContents().isEmpty() && resource.getContents().get(0) instanceof PsycFile;
    }

    private Named first(Key key) {
        List<Named> all = declared.get(key);
        return all == null ? null : all.get(0);
    }
}
