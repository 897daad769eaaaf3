package org.tactus.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.emf.common.EMFPlugin;
import org.tactus.api.generator.Generator;

/** Finds the generators that other code adds: in Eclipse through an extension point, and elsewhere as Java services. */
final class AddedTargets {
    private static final String EXTENSION_POINT = "org.tactus.compiler.generators";
    private static final List<AddedTarget> ALL = find();

    private AddedTargets() {}

    static List<AddedTarget> all() {
        return ALL;
    }

    private static List<AddedTarget> find() {
        List<Generator> generators = EMFPlugin.IS_ECLIPSE_RUNNING ? Extensions.create() : services();
        List<AddedTarget> targets = new ArrayList<>();
        for (Generator generator : generators) {
            try {
                String name = generator.name().toLowerCase(Locale.ROOT);
                if (!name.matches("\\P{Cc}+")) {
                    throw new IllegalArgumentException("the name is empty or holds a control character");
                }
                targets.add(new AddedTarget(name, generator));
            } catch (RuntimeException | LinkageError e) {
                ignore(generator.getClass().getName(), e);
            }
        }
        return List.copyOf(targets);
    }

    private static List<Generator> services() {
        List<Generator> generators = new ArrayList<>();
        try {
            ServiceLoader.load(Generator.class).forEach(generators::add);
        } catch (ServiceConfigurationError e) {
            ignore("the class path", e);
        }
        return generators;
    }

    /** Logs a generator that cannot be loaded. A broken generator must not stop the other targets. */
    private static void ignore(String contributor, Throwable failure) {
        System.getLogger(EXTENSION_POINT)
                .log(System.Logger.Level.WARNING, "A generator of " + contributor + " cannot be loaded.", failure);
    }

    /** The lookup in Eclipse's registry. It is a separate class, because the command line runs without the registry. */
    private static final class Extensions {
        static List<Generator> create() {
            List<Generator> generators = new ArrayList<>();
            for (IConfigurationElement element :
                    RegistryFactory.getRegistry().getConfigurationElementsFor(EXTENSION_POINT)) {
                try {
                    generators.add((Generator) element.createExecutableExtension("class"));
                } catch (CoreException | ClassCastException e) {
                    ignore(element.getContributor().getName(), e);
                }
            }
            return generators;
        }
    }
}
