package org.tactus.api.generator;

import java.util.Map;

/**
 * A further target of the build. In Eclipse, a plug-in names the class in the extension point
 * {@code org.tactus.compiler.generators}. Outside Eclipse, a jar provides it as a Java service. One instance serves all
 * builds, possibly from several threads.
 */
public interface Generator {
    /** Returns the name by which {@code --target} and the setting {@code targets} choose this generator. */
    String name();

    /**
     * Returns whether this generator may return a file of this name. The answer gives no right to the files of other
     * targets: Tactus replaces and removes for this generator only the files that this generator wrote.
     */
    boolean owns(String fileName);

    /**
     * Returns the text of each file by its name, which has no folder in it. Tactus writes the files as UTF-8 into the
     * program's output folder. The method is called only for a program that has passed the checks of its language.
     *
     * @throws GeneratorException when the target cannot express the program
     */
    Map<String, String> generate(GeneratorInput input) throws GeneratorException;
}
