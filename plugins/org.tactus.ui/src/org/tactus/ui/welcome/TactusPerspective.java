package org.tactus.ui.welcome;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Projects on the left, problems below the editor. */
public final class TactusPerspective implements IPerspectiveFactory {
    private static final float EXPLORER_WIDTH = 0.22f;
    private static final float EDITOR_HEIGHT = 0.75f;

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("left", IPageLayout.LEFT, EXPLORER_WIDTH, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("bottom", IPageLayout.BOTTOM, EDITOR_HEIGHT, editors)
                .addView(IPageLayout.ID_PROBLEM_VIEW);
        layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
        layout.addShowViewShortcut(IPageLayout.ID_PROBLEM_VIEW);
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
    }
}
