package org.tactus.codegen.c;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tactus.core.diagnostics.Place;

/**
 * Leads the C compiler's messages back to the PsyC text. Templates mark where each line comes from. Then
 * {@link #resolve} writes a #line directive only where the compiler would otherwise count wrongly.
 */
public final class LineMap {
    /** A mark that stands alone on a line, and says that the following lines come from the generator. */
    static final String OWN_LINES = "\u0003";

    private static final Pattern MARK = Pattern.compile("\u0001(\\d+):(\\d+)\u0002");
    private static final int BLANK_LINES_ALLOWED = 1;

    private final Function<Path, String> spelling;
    private final List<String> files = new ArrayList<>();
    private final Map<Path, Integer> indices = new HashMap<>();

    public LineMap(Function<Path, String> spelling) {
        this.spelling = spelling;
    }

    String at(Place place) {
        return "\u0001" + indexOf(place) + ":" + place.line() + "\u0002";
    }

    /** Returns a place as the running program reports it: file, line and column. */
    public String describe(Place place) {
        return files.get(indexOf(place)) + ":" + place.line() + ":" + place.column();
    }

    private int indexOf(Place place) {
        return indices.computeIfAbsent(place.file().path(), path -> {
            files.add(spelling.apply(path));
            return files.size() - 1;
        });
    }

    String resolve(CharSequence marked, String ownName) {
        List<String> out = new ArrayList<>();
        String file = null;
        int next = 0;
        for (String line : marked.toString().lines().toList()) {
            Matcher mark = MARK.matcher(line);
            if (line.strip().equals(OWN_LINES)) {
                if (file != null) {
                    out.add("#line " + (out.size() + 2) + " " + CText.string(ownName));
                }
                file = null;
                continue;
            }
            if (mark.find()) {
                String wantedFile = files.get(Integer.parseInt(mark.group(1)));
                int wanted = Integer.parseInt(mark.group(2));
                if (!wantedFile.equals(file)) {
                    out.add("#line " + wanted + " " + CText.string(wantedFile));
                } else if (wanted < next || wanted > next + BLANK_LINES_ALLOWED) {
                    out.add("#line " + wanted);
                } else {
                    out.addAll(Collections.nCopies(wanted - next, ""));
                }
                file = wantedFile;
                next = wanted;
            }
            out.add(mark.replaceAll("").stripTrailing());
            next++;
        }
        return String.join("\n", out) + "\n";
    }
}
