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

    /** Registers the languages, so that systems and imported programs load, validate and save in any resource set. */
    public static void doSetup() {
        new TsysStandaloneSetup().register(injector());
    }

    /**
     * Returns the language's injector, and creates the injector on first use. This method does not register the file
     * extension.
     */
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
        // Sirius loads every file for which EMF has a factory, so the .tsys extension is left unregistered when the
        // diagram editors are installed.
        if (!(Resource.Factory.Registry.INSTANCE.getExtensionToFactoryMap().get("argos")
                instanceof Resource.Factory.Descriptor)) {
            Parsing.keepingFactories(() -> {
                super.register(language);
                return language;
            });
        }
    }
}
