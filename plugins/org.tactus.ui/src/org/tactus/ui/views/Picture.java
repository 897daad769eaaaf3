package org.tactus.ui.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;
import org.tactus.diagram.draw.Colour;
import org.tactus.diagram.draw.Pen;
import org.tactus.diagram.scene.FontMetrics;
import org.tactus.diagram.scene.Rect;

/** A canvas that is drawn with a {@link Pen}, in light or dark colours to match the workbench. */
abstract class Picture extends Canvas {
    private static final int SAMPLE = 100;

    private final Font plain;
    private final Font bold;

    Picture(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | SWT.V_SCROLL);
        int height = fittingHeight();
        plain = font(height, SWT.NORMAL);
        bold = font(height, SWT.BOLD);
        addDisposeListener(event -> List.of(plain, bold).forEach(Font::dispose));
        addPaintListener(event -> {
            Pen pen = new SwtPen(event.gc, plain, bold, isDark());
            pen.box(new Rect(0, 0, getClientArea().width, getClientArea().height), 0, Colour.PAPER, null);
            event.gc.setAntialias(SWT.ON);
            paint(event.gc, pen);
        });
        addListener(SWT.MouseDown, event -> setFocus());
    }

    abstract void paint(GC gc, Pen pen);

    /** Returns the picture as SVG, or nothing if there is no picture yet. */
    abstract Optional<String> toSvg(String title);

    /** Zooms around a point of the canvas. A factor above 1 zooms in. */
    abstract void zoom(double factor, int x, int y);

    abstract void fit();

    final boolean isDark() {
        return getParent().getBackground().getRGB().getHSB()[2] < 0.5;
    }

    private Font font(int height, int style) {
        return new Font(
                getDisplay(), JFaceResources.getTextFont().getFontData()[0].getName(), height, style);
    }

    /** Returns the largest height at which the editor's font keeps to the widths that the layout assumes. */
    private int fittingHeight() {
        GC gc = new GC(this);
        int height = FontMetrics.FONT_PIXELS + 1;
        for (boolean fits = false; !fits && height > 1; ) {
            Font font = font(--height, SWT.BOLD);
            gc.setFont(font);
            fits = gc.stringExtent("m".repeat(SAMPLE)).x <= FontMetrics.CHARACTER_WIDTH * SAMPLE;
            gc.setFont(null);
            font.dispose();
        }
        gc.dispose();
        return height;
    }

    static void range(ScrollBar bar, double position, double shown, double total) {
        bar.setValues(
                (int) position,
                0,
                (int) Math.max(total, shown),
                (int) Math.max(1, shown),
                (int) Math.max(1, shown / 12),
                (int) Math.max(1, shown));
    }
}
