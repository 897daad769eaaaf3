package org.tactus.codegen.esterel;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactus.codegen.text.NameScope;
import org.tactus.codegen.text.Plain;
import org.tactus.codegen.text.Resources;
import org.tactus.core.program.Application;
import org.tactus.core.psyc.TemporalVariable;
import org.tactus.core.time.Clock;

/** The Esterel names of an application. Host names stay unchanged, because they are linked by name. */
final class EsterelNames {
    private static final Set<String> RESERVED = Set.copyOf(Resources.words("esterel/reserved.txt"));

    private final NameScope scope;
    private final HostUses host;
    private final Map<List<Object>, String> names = new HashMap<>();
    private final Set<String> given = new HashSet<>();
    private final Set<String> linked = new HashSet<>();
    private final Set<String> renamings = new LinkedHashSet<>();

    EsterelNames(Application application) {
        scope = new NameScope(new NameScope(null, RESERVED), application.host().names());
        host = new HostUses(application.host());
    }

    HostUses host() {
        return host;
    }

    static boolean isLegal(String name) {
        return name.matches("[A-Za-z]\\w*") && !RESERVED.contains(name);
    }

    /**
     * Returns the name of a thing in a role. The same role and thing always get the same name, which nothing else gets.
     */
    String of(String role, Object thing, String wanted) {
        return names.computeIfAbsent(List.of(role, thing), key -> fresh(wanted));
    }

    String fresh(String wanted) {
        String name = Plain.identifier(wanted);
        String legal = RESERVED.contains(name) ? name + "_" : isLegal(name) ? name : "psy_" + name;
        String unique = scope.fresh(legal);
        while (linked.contains(unique)) {
            unique = scope.fresh(legal);
        }
        given.add(unique);
        return unique;
    }

    /**
     * Reserves a name that the user's C must define. Returns false if the name has already been given to something
     * else.
     */
    boolean link(String name) {
        linked.add(name);
        return !given.contains(name);
    }

    /** Returns a sentence for each signal that could not get the name that a reader would look for. */
    Set<String> renamings() {
        return renamings;
    }

    private String signal(String role, String thing, String wanted, String shown) {
        String name = of(role, thing, wanted);
        if (!name.equals(wanted)) {
            renamings.add(shown + " is called " + name + " here, as " + wanted + " is reserved or taken.");
        }
        return name;
    }

    String signal(Clock clock) {
        return signal("clock", clock.name(), clock.name(), clock.name());
    }

    /** Returns the signal on which an action publishes a value of a variable. */
    String published(TemporalVariable variable) {
        return signal("published", variable.name(), variable.name(), variable.name());
    }

    /** Returns the signal that holds {@code $[age]variable}. */
    String sample(String variable, long age) {
        return signal("sample " + age, variable, variable + "_" + age, "$[" + age + "]" + variable);
    }
}
