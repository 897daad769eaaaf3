package org.tactus.ui.welcome;

import java.util.List;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.console.IConsoleConstants;
import org.tactus.ui.views.DiagramView;
import org.tactus.ui.views.TimelineView;

/**
 * The Tactus perspective: projects and the outline on the left, the diagram on the right, and the problems, the
 * timeline and the console below.
 */
public final class TactusPerspective implements IPerspectiveFactory {
    private static final float EXPLORER_WIDTH = 0.18f;
    private static final float EDITOR_WIDTH = 0.52f;
    private static final float EDITOR_HEIGHT = 0.64f;
    private static final float EXPLORER_HEIGHT = 0.5f;

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("left", IPageLayout.LEFT, EXPLORER_WIDTH, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("outline", IPageLayout.BOTTOM, EXPLORER_HEIGHT, "left")
                .addView(IPageLayout.ID_OUTLINE);
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, EDITOR_HEIGHT, editors);
        bottom.addView(IPageLayout.ID_PROBLEM_VIEW);
        bottom.addView(TimelineView.ID);
        bottom.addView(IConsoleConstants.ID_CONSOLE_VIEW);
        bottom.addPlaceholder(NewSearchUI.SEARCH_VIEW_ID);
        layout.createFolder("right", IPageLayout.RIGHT, EDITOR_WIDTH, editors).addView(DiagramView.ID);
        List.of(
                        IPageLayout.ID_PROJECT_EXPLORER,
                        IPageLayout.ID_PROBLEM_VIEW,
                        IPageLayout.ID_OUTLINE,
                        DiagramView.ID,
                        TimelineView.ID,
                        IConsoleConstants.ID_CONSOLE_VIEW)
                .forEach(layout::addShowViewShortcut);
        List.of("project", "psyc", "header", "argos", "system", "examples")
                .forEach(wizard -> layout.addNewWizardShortcut("org.tactus.ui.new." + wizard));
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
    }
}
