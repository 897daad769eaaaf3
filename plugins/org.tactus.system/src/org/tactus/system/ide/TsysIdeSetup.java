package org.tactus.system.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.tactus.system.TsysRuntimeModule;
import org.tactus.system.TsysStandaloneSetup;

/**
 * Sets up the system language's editor services, apart from the runtime so that the command line does not load them.
 */
public class TsysIdeSetup extends TsysStandaloneSetup {
    private static Injector services;

    public static synchronized Injector services() {
        if (services == null) {
            injector();
            services = new TsysIdeSetup().createInjector();
        }
        return services;
    }

    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new TsysRuntimeModule(), new TsysIdeModule()));
    }
}
