package org.tactus.psyc;

import com.google.inject.Injector;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.xtext.Parsing;

/** Registers PsyC with EMF, inside or outside Eclipse. */
public class PsycStandaloneSetup extends PsycStandaloneSetupGenerated {
    private static Injector injector;

    /**
     * Registers the metamodel, the validators and a resource factory, so that {@code .psy} files load in any resource
     * set. In Eclipse, the file extensions stay with the resource factory of the diagrams.
     */
    public static void doSetup() {
        Injector language = injector();
        Parsing.prepare(PsycPackage.eINSTANCE);
        Parsing.keepingFactories(() -> {
            new PsycStandaloneSetup().register(language);
            return language;
        });
    }

    /** Returns the language's injector, and sets the language up on first use. */
    public static synchronized Injector injector() {
        if (injector == null) {
            injector = new PsycStandaloneSetup().createInjectorAndDoEMFRegistration();
        }
        return injector;
    }

    @Override
    public Injector createInjectorAndDoEMFRegistration() {
        Parsing.prepare(PsycPackage.eINSTANCE);
        return Parsing.keepingFactories(super::createInjectorAndDoEMFRegistration);
    }
}
