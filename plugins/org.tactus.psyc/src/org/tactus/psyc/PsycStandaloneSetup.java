package org.tactus.psyc;

import com.google.inject.Injector;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.xtext.Parsing;

/** Registers PsyC with EMF, inside or outside Eclipse. */
public class PsycStandaloneSetup extends PsycStandaloneSetupGenerated {
    private static Injector injector;

    /** Sets the language up on first use. */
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
