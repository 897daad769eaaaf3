package org.tactus.argos;

import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.validation.IDiagnosticConverter;
import org.tactus.argos.live.ArgosResource;
import org.tactus.argos.live.ArgosSerializer;
import org.tactus.argos.syntax.ArgosSyntaxMessages;
import org.tactus.xtext.live.IssueLocations;

/** The parts of the Argos language that differ from Xtext's defaults. */
public class ArgosRuntimeModule extends AbstractArgosRuntimeModule {
    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return ArgosResource.class;
    }

    @Override
    public Class<? extends ISerializer> bindISerializer() {
        return ArgosSerializer.class;
    }

    public Class<? extends IDiagnosticConverter> bindIDiagnosticConverter() {
        return IssueLocations.class;
    }

    public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
        return ArgosSyntaxMessages.class;
    }

    /** Silences Xtext's linking errors, because the lowering reports unknown names with the catalogue's messages. */
    public ILinkingDiagnosticMessageProvider bindILinkingDiagnosticMessageProvider() {
        return context -> null;
    }
}
