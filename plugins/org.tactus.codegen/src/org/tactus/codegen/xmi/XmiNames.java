package org.tactus.codegen.xmi;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Chooses the names of the XMI files, which all lie in one folder. */
final class XmiNames {
    static final String EXTENSION = ".xmi";

    /** The names are kept in lower case, because many file systems do not tell the cases apart. */
    private final Set<String> taken = new HashSet<>();

    private XmiNames() {}

    /**
     * Returns a name for each source file. Of the files pump.tsys, pump.psy and lib/pump.psy, the first gets pump.xmi,
     * the second gets pump.psy.xmi, and the third gets pump.psy.2.xmi.
     */
    static List<String> of(List<Path> sources) {
        XmiNames chooser = new XmiNames();
        List<String> plain = sources.stream()
                .map(source -> source.getFileName().toString().replaceAll("^\\.|[\\\\:\\p{Cc}\\p{Zl}\\p{Zp}]", "_"))
                .toList();
        List<String> names = new ArrayList<>();
        for (String name : plain) {
            names.add(chooser.claim(name.replaceFirst("\\.[^.]*$", "")));
        }
        for (int i = 0; i < names.size(); i++) {
            for (int attempt = 1; names.get(i) == null; attempt++) {
                names.set(i, chooser.claim(plain.get(i) + (attempt == 1 ? "" : "." + attempt)));
            }
        }
        return names;
    }

    /** Returns the file name for a stem, or null when another file has that name. */
    private String claim(String stem) {
        return taken.add(stem.toLowerCase(Locale.ROOT)) ? stem + EXTENSION : null;
    }
}
