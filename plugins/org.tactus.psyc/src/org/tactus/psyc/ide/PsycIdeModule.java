package org.tactus.psyc.ide;

import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.eclipse.xtext.ide.editor.contentassist.antlr.internal.Lexer;
import org.tactus.psyc.ide.contentassist.antlr.PsycParser;
import org.tactus.psyc.ide.contentassist.antlr.lexer.InternalPsycLexer;
import org.tactus.xtext.ide.EditorModule;
import org.tactus.xtext.ide.Layout;
import org.tactus.xtext.ide.Proposals;

/** PsyC's editor services. */
public class PsycIdeModule extends EditorModule {
    @Override
    protected Class<? extends Lexer> lexer() {
        return InternalPsycLexer.class;
    }

    public Class<? extends IContentAssistParser> bindIContentAssistParser() {
        return PsycParser.class;
    }

    public Class<? extends Proposals> bindProposals() {
        return PsycProposals.class;
    }

    public Class<? extends Layout> bindLayout() {
        return PsycLayout.class;
    }
}
