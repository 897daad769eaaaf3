package org.tactus.system;

import com.google.inject.Injector;
import org.tactus.system.model.TsysPackage;
import org.tactus.xtext.Parsing;

/** Sets the system language up, inside or outside Eclipse. */
public class TsysStandaloneSetup extends TsysStandaloneSetupGenerated {
    private static Injector injector;

    /** Does so on first use. */
    public static synchronized Injector injector() {
        if (injector == null) {
            Parsing.prepare(TsysPackage.eINSTANCE);
            injector = new TsysStandaloneSetup().createInjectorAndDoEMFRegistration();
        }
        return injector;
    }

    @Override
    public void register(Injector unused) {
        // Sirius loads each file that EMF has a factory for, and would save it by printing its model.
    }
}
