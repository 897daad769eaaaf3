package org.tactus.xtext.ide;

/** The kind of thing that a name stands for, in any language. The role decides the colour and the icon. */
public enum Role {
    SOURCE,
    CLOCK,
    TEMPORAL,
    STREAM,
    AGENT,
    BODY,
    LABEL,
    MACRO,
    TYPE,
    CONSTANT,
    VARIABLE,
    MEMBER,
    FUNCTION,
    /** An included or imported file. */
    FILE,
    PROGRAM,
    INPUT,
    OUTPUT,
    /** A local signal. */
    SIGNAL,
    AUTOMATON,
    STATE,
    /** An Argos process without a name. */
    PROCESS,
    SYSTEM,
    /** A node or a core. */
    PROCESSOR,
    REQUIREMENT
}
