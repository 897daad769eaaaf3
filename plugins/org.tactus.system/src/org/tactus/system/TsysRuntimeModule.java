package org.tactus.system;

import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.tactus.system.syntax.TsysSyntaxMessages;

/** The parts of the system language that differ from Xtext's defaults. */
public class TsysRuntimeModule extends AbstractTsysRuntimeModule {
    public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
        return TsysSyntaxMessages.class;
    }
}
