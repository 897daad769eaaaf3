package org.tactus.psyc;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.XtextPackage;
import org.tactus.psyc.model.PsycPackage;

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
        XtextPackage.eINSTANCE.eClass();
        EPackage.Registry.INSTANCE.putIfAbsent(PsycPackage.eNS_URI, PsycPackage.eINSTANCE);
        return super.createInjectorAndDoEMFRegistration();
    }
}
