package org.tactus.codegen.text;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Hands out names that differ from each other, and from the names of an outer scope. */
public final class NameScope {
    private final NameScope outer;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> nextSuffix = new HashMap<>();

    /** The outer scope may be null. */
    public NameScope(NameScope outer, Collection<String> taken) {
        this.outer = outer;
        this.taken.addAll(taken);
    }

    public boolean has(String name) {
        return taken.contains(name) || outer != null && outer.has(name);
    }

    /** Keeps {@link #fresh} from handing out a name. */
    public void reserve(String name) {
        taken.add(name);
    }

    public String fresh(String wanted) {
        String name = wanted;
        while (has(name)) {
            name = wanted + "_" + (nextSuffix.merge(wanted, 1, Integer::sum) + 1);
        }
        taken.add(name);
        return name;
    }
}
