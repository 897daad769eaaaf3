package org.tactus.system;

import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.validation.IDiagnosticConverter;
import org.tactus.system.live.TsysResource;
import org.tactus.system.live.TsysSerializer;
import org.tactus.system.syntax.TsysSyntaxMessages;
import org.tactus.xtext.live.IssueLocations;

/** The parts of the system language that differ from Xtext's defaults. */
public class TsysRuntimeModule extends AbstractTsysRuntimeModule {
    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return TsysResource.class;
    }

    @Override
    public Class<? extends ISerializer> bindISerializer() {
        return TsysSerializer.class;
    }

    public Class<? extends IDiagnosticConverter> bindIDiagnosticConverter() {
        return IssueLocations.class;
    }

    public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
        return TsysSyntaxMessages.class;
    }
}
