package org.tactus.psyc;

import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.tactus.psyc.syntax.ClassifyingParser;
import org.tactus.psyc.syntax.SyntaxMessages;

/** The parts of the PsyC language that differ from Xtext's defaults. */
public class PsycRuntimeModule extends AbstractPsycRuntimeModule {
    @Override
    public Class<? extends IParser> bindIParser() {
        return ClassifyingParser.class;
    }

    public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
        return SyntaxMessages.class;
    }

    /** An unresolved name may belong to the host C code. Lowering knows, so it reports those that cannot. */
    public ILinkingDiagnosticMessageProvider bindILinkingDiagnosticMessageProvider() {
        return context -> null;
    }
}
