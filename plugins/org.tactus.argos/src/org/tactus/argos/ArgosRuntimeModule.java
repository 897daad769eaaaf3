package org.tactus.argos;

import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.tactus.argos.syntax.ArgosSyntaxMessages;

/** The parts of the Argos language that differ from Xtext's defaults. */
public class ArgosRuntimeModule extends AbstractArgosRuntimeModule {
    public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
        return ArgosSyntaxMessages.class;
    }

    /** The rules report unknown names, with the catalogue's words. */
    public ILinkingDiagnosticMessageProvider bindILinkingDiagnosticMessageProvider() {
        return context -> null;
    }
}
