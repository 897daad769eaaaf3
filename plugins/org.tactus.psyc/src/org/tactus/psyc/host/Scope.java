package org.tactus.psyc.host;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactus.core.c.CType;
import org.tactus.psyc.preprocessor.CToken;

/** The names and the tags that one block or one file declares. */
final class Scope {
    final Scope outer;
    final Map<String, Entity> names = new HashMap<>();
    final Map<String, CType> tags = new HashMap<>();

    /** The objects and members that are not aligned as their types are. */
    final Set<String> realigned = new HashSet<>();

    private final Surroundings surroundings;

    Scope(Scope outer) {
        this(outer, null);
    }

    /** Creates a scope that asks PsyC before it asks the outer scope. Each of the two may be null. */
    Scope(Scope outer, Surroundings surroundings) {
        this.outer = outer;
        this.surroundings = surroundings;
    }

    /** Returns what a name stands for, or null if nothing declares the name. */
    Entity find(CToken name) {
        for (Scope scope = this; scope != null; scope = scope.outer) {
            Entity found = scope.names.get(name.text());
            if (found == null && scope.surroundings != null) {
                found = scope.surroundings.find(name.text(), name.written()).orElse(null);
            }
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** Returns the type with a tag, or null if nothing declares the tag. */
    CType tag(String name) {
        for (Scope scope = this; scope != null; scope = scope.outer) {
            CType found = scope.tags.get(name);
            if (found == null && scope.surroundings != null) {
                found = scope.surroundings.tag(name).orElse(null);
            }
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    boolean isRealigned(String name) {
        return realigned.contains(name) || outer != null && outer.isRealigned(name);
    }

    void complete(CType type) {
        if (surroundings != null) {
            surroundings.complete(type);
        } else if (outer != null) {
            outer.complete(type);
        }
    }

    /** Returns the names of this scope and of the scopes around it. */
    List<String> allNames() {
        List<String> all = outer == null ? new ArrayList<>() : outer.allNames();
        all.addAll(names.keySet());
        return all;
    }
}
