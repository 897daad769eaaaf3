package org.tactus.argos.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.tactus.argos.ArgosRuntimeModule;
import org.tactus.argos.ArgosStandaloneSetup;

/** Sets up Argos's editor services. The setup is separate so that the command line does not load these services. */
public class ArgosIdeSetup extends ArgosStandaloneSetup {
    private static Injector services;

    public static synchronized Injector services() {
        if (services == null) {
            injector();
            services = new ArgosIdeSetup().createInjector();
        }
        return services;
    }

    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new ArgosRuntimeModule(), new ArgosIdeModule()));
    }
}
