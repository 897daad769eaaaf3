package org.tactus.system.ide;

import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.eclipse.xtext.ide.editor.contentassist.antlr.internal.Lexer;
import org.tactus.system.ide.contentassist.antlr.TsysParser;
import org.tactus.system.ide.contentassist.antlr.internal.InternalTsysLexer;
import org.tactus.xtext.ide.EditorModule;
import org.tactus.xtext.ide.Layout;
import org.tactus.xtext.ide.Proposals;

/** The system language's editor services. */
public class TsysIdeModule extends EditorModule {
    @Override
    protected Class<? extends Lexer> lexer() {
        return InternalTsysLexer.class;
    }

    public Class<? extends IContentAssistParser> bindIContentAssistParser() {
        return TsysParser.class;
    }

    public Class<? extends Proposals> bindProposals() {
        return TsysProposals.class;
    }

    public Class<? extends Layout> bindLayout() {
        return TsysLayout.class;
    }
}
