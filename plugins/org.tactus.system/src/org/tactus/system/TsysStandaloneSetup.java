package org.tactus.system;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.resource.Resource;
import org.tactus.argos.ArgosStandaloneSetup;
import org.tactus.psyc.PsycStandaloneSetup;
import org.tactus.system.model.TsysPackage;
import org.tactus.xtext.Parsing;

/** Sets the system language up, inside or outside Eclipse. */
public class TsysStandaloneSetup extends TsysStandaloneSetupGenerated {
    private static Injector injector;

    /** Makes systems and the programs that they import load, validate and save in any resource set. */
    public static void doSetup() {
        new TsysStandaloneSetup().register(injector());
    }

    /** Returns the injector of the language, which is made on first use. The file extension is not registered. */
    public static synchronized Injector injector() {
        if (injector == null) {
            injector = new TsysStandaloneSetup() {
                @Override
                public void register(Injector unused) {
                    // The front end needs neither the file extension nor the two other languages.
                }
            }.createInjectorAndDoEMFRegistration();
        }
        return injector;
    }

    @Override
    public Injector createInjectorAndDoEMFRegistration() {
        Parsing.prepare(TsysPackage.eINSTANCE);
        return super.createInjectorAndDoEMFRegistration();
    }

    @Override
    public void register(Injector language) {
        PsycStandaloneSetup.doSetup();
        ArgosStandaloneSetup.doSetup();
        // Sirius loads each file that EMF has a factory for, so the extension stays free where the diagrams are
        // installed.
        if (!(Resource.Factory.Registry.INSTANCE.getExtensionToFactoryMap().get("argos")
                instanceof Resource.Factory.Descriptor)) {
            Parsing.keepingFactories(() -> {
                super.register(language);
                return language;
            });
        }
    }
}
