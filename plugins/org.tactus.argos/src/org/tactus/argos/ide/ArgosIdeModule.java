package org.tactus.argos.ide;

import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.eclipse.xtext.ide.editor.contentassist.antlr.internal.Lexer;
import org.tactus.argos.ide.contentassist.antlr.ArgosParser;
import org.tactus.argos.ide.contentassist.antlr.internal.InternalArgosLexer;
import org.tactus.xtext.ide.EditorModule;
import org.tactus.xtext.ide.Layout;
import org.tactus.xtext.ide.Proposals;

/** Argos's editor services. */
public class ArgosIdeModule extends EditorModule {
    @Override
    protected Class<? extends Lexer> lexer() {
        return InternalArgosLexer.class;
    }

    public Class<? extends IContentAssistParser> bindIContentAssistParser() {
        return ArgosParser.class;
    }

    public Class<? extends Proposals> bindProposals() {
        return ArgosProposals.class;
    }

    public Class<? extends Layout> bindLayout() {
        return ArgosLayout.class;
    }
}
