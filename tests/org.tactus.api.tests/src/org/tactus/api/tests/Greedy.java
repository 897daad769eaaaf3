package org.tactus.api.tests;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tactus.api.generator.Generator;
import org.tactus.api.generator.GeneratorInput;

/** A generator that claims every name, and returns the files that a test chooses. */
public class Greedy implements Generator {
    static volatile List<String> files = List.of();

    @Override
    public String name() {
        return "greedy";
    }

    @Override
    public boolean owns(String fileName) {
        return true;
    }

    @Override
    public Map<String, String> generate(GeneratorInput input) {
        return files.stream().collect(Collectors.toMap(file -> file, file -> "greedy"));
    }

    /** A generator with the name of a built-in target. */
    public static final class Impostor extends Greedy {
        @Override
        public String name() {
            return "XMI";
        }
    }

    /** A generator that shares its name with its subclass. */
    public static class Twin extends Greedy {
        @Override
        public String name() {
            return "twin";
        }
    }

    /** The second generator named {@code twin}. */
    public static final class OtherTwin extends Twin {}
}
