import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;

/**
 * Draws the icons of icons.txt as PNG files, because this Eclipse platform reads no SVG and the project holds no binary
 * files. The build runs this program.
 */
public final class DrawIcons {
    private static final int GRID = 16;

    private DrawIcons() {}

    /** Draws the icons. The arguments are the path of icons.txt and the output folder. */
    public static void main(String[] arguments) throws IOException {
        for (String line : Files.readAllLines(Path.of(arguments[0]))) {
            if (line.isBlank() || line.startsWith("#")) {
                continue;
            }
            String[] parts = line.split("\\s+", 3);
            for (int size : List.of(GRID, 2 * GRID)) {
                Path folder = Files.createDirectories(Path.of(arguments[1], size + "x" + size));
                ImageIO.write(
                        draw(Color.decode("#" + parts[1]), parts[2], size),
                        "png",
                        folder.resolve(parts[0] + ".png").toFile());
            }
        }
    }

    private static BufferedImage draw(Color colour, String shapes, int size) {
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.scale((double) size / GRID, (double) size / GRID);
        pen.setStroke(new BasicStroke(1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        pen.setColor(colour);
        for (String shape : shapes.split(",\\s*")) {
            List<String> words = List.of(shape.split(" "));
            Shape outline = shapeOf(
                    words.get(0).toLowerCase(),
                    words.stream().skip(1).mapToDouble(Double::parseDouble).toArray());
            if (Character.isUpperCase(shape.charAt(0))) {
                pen.fill(outline);
                pen.setColor(words.get(0).equals("BOX") ? Color.WHITE : colour);
            } else {
                pen.draw(outline);
            }
        }
        return image;
    }

    private static Shape shapeOf(String kind, double[] at) {
        if (kind.equals("circle")) {
            return new Ellipse2D.Double(at[0] - at[2], at[1] - at[2], 2 * at[2], 2 * at[2]);
        }
        if (kind.equals("box")) {
            return new RoundRectangle2D.Double(at[0], at[1], at[2], at[3], 4, 4);
        }
        if (!kind.equals("line")) {
            throw new IllegalArgumentException("no such shape: " + kind + " " + Arrays.toString(at));
        }
        Path2D path = new Path2D.Double();
        path.moveTo(at[0], at[1]);
        for (int i = 2; i < at.length; i += 2) {
            path.lineTo(at[i], at[i + 1]);
        }
        return path;
    }
}
