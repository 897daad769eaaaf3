package org.tactus.xtext.ide;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.xtext.ide.DefaultIdeModule;
import org.eclipse.xtext.ide.LexerIdeBindings;
import org.eclipse.xtext.ide.editor.contentassist.FQNPrefixMatcher;
import org.eclipse.xtext.ide.editor.contentassist.IPrefixMatcher;
import org.eclipse.xtext.ide.editor.contentassist.IProposalConflictHelper;
import org.eclipse.xtext.ide.editor.contentassist.antlr.internal.Lexer;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;

/**
 * The Guice module for a language's editor services. Xtext's generated module is not used, because it also binds the
 * rename service of Xtext's language server. That service loads only with the LSP4J version that fits the installed
 * Xtext.
 */
public abstract class EditorModule extends DefaultIdeModule {
    protected abstract Class<? extends Lexer> lexer();

    public void configureContentAssistLexer(Binder binder) {
        binder.bind(Lexer.class)
                .annotatedWith(Names.named(LexerIdeBindings.CONTENT_ASSIST))
                .to(lexer());
    }

    public Class<? extends IPrefixMatcher> bindIPrefixMatcher() {
        return FQNPrefixMatcher.class;
    }

    public Class<? extends IFoldingRangeProvider> bindIFoldingRangeProvider() {
        return FoldingRanges.class;
    }

    /**
     * Turns off the check for conflicts. A proposal replaces the whole word before the caret, so it cannot merge with
     * that word.
     */
    public Class<? extends IProposalConflictHelper> bindIProposalConflictHelper() {
        return IProposalConflictHelper.NullHelper.class;
    }
}
