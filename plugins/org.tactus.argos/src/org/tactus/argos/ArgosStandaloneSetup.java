package org.tactus.argos;

import com.google.inject.Injector;
import org.tactus.argos.model.ArgosPackage;
import org.tactus.xtext.Parsing;

/** Registers Argos with EMF, inside or outside Eclipse. */
public class ArgosStandaloneSetup extends ArgosStandaloneSetupGenerated {
    private static Injector injector;

    /**
     * Registers Argos, so that Argos files load, validate and save in any resource set. In Eclipse, the file extension
     * stays with the resource factory of the diagrams.
     */
    public static void doSetup() {
        Injector language = injector();
        Parsing.keepingFactories(() -> {
            new ArgosStandaloneSetup().register(language);
            return language;
        });
    }

    /** Returns the injector of the language, and sets the language up on first use. */
    public static synchronized Injector injector() {
        if (injector == null) {
            injector = new ArgosStandaloneSetup().createInjectorAndDoEMFRegistration();
        }
        return injector;
    }

    @Override
    public Injector createInjectorAndDoEMFRegistration() {
        Parsing.prepare(ArgosPackage.eINSTANCE);
        return Parsing.keepingFactories(super::createInjectorAndDoEMFRegistration);
    }
}
