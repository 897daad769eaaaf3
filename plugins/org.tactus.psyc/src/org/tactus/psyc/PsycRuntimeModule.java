package org.tactus.psyc;

import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.validation.IDiagnosticConverter;
import org.tactus.psyc.live.PsycResource;
import org.tactus.psyc.live.PsycSerializer;
import org.tactus.psyc.syntax.ClassifyingParser;
import org.tactus.psyc.syntax.SyntaxMessages;
import org.tactus.xtext.live.IssueLocations;

/** The parts of the PsyC language that differ from Xtext's defaults. */
public class PsycRuntimeModule extends AbstractPsycRuntimeModule {
    @Override
    public Class<? extends IParser> bindIParser() {
        return ClassifyingParser.class;
    }

    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return PsycResource.class;
    }

    @Override
    public Class<? extends ISerializer> bindISerializer() {
        return PsycSerializer.class;
    }

    public Class<? extends IDiagnosticConverter> bindIDiagnosticConverter() {
        return IssueLocations.class;
    }

    public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
        return SyntaxMessages.class;
    }

    /**
     * Silences Xtext's linking errors, because an unresolved name may belong to host C. The lowering reports the
     * unresolved names that cannot belong to host C.
     */
    public ILinkingDiagnosticMessageProvider bindILinkingDiagnosticMessageProvider() {
        return context -> null;
    }
}
