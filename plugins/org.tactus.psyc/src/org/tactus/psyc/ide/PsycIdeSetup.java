package org.tactus.psyc.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.tactus.psyc.PsycRuntimeModule;
import org.tactus.psyc.PsycStandaloneSetup;

/** Sets up PsyC's editor services. The setup is separate so that the command line does not load these services. */
public class PsycIdeSetup extends PsycStandaloneSetup {
    private static Injector services;

    public static synchronized Injector services() {
        if (services == null) {
            injector();
            services = new PsycIdeSetup().createInjector();
        }
        return services;
    }

    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new PsycRuntimeModule(), new PsycIdeModule()));
    }
}
