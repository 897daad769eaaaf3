package org.tactus.ui;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.tactus.xtext.ide.Role;

/** The icons, which the build draws. */
public final class Icons {
    private static final String BUNDLE = "org.tactus.ui";

    private Icons() {}

    public static ImageDescriptor descriptor(String name) {
        return ResourceLocator.imageDescriptorFromBundle(BUNDLE, "icons/16x16/" + name + ".png")
                .orElseThrow();
    }

    /** Returns the image of an icon. The image is shared, so the caller must not dispose of it. */
    public static Image of(String name) {
        String key = BUNDLE + "." + name;
        ImageRegistry images = JFaceResources.getImageRegistry();
        if (images.getDescriptor(key) == null) {
            images.put(key, descriptor(name));
        }
        return images.get(key);
    }

    public static Image of(Role role) {
        return of(role.name().toLowerCase(Locale.ROOT));
    }
}
