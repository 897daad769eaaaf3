package org.tactus.core.c;

import org.tactus.core.diagnostics.Place;

/** A named object. Two variables are equal only if they are the same instance. */
public final class Variable {
    private final String name;
    private final CType type;
    private final Storage storage;
    private final Place place;

    /** Where a variable lives, and for how long. */
    public enum Storage {
        /** A local whose scope holds no advance. */
        AUTOMATIC,
        /** A local that keeps its value across an advance. */
        KEPT,
        /** State that lives as long as its agent. */
        GLOBAL,
        /** The displaying agent's private copy of a temporal variable. */
        DISPLAYED,
        /** The samples of a temporal variable that an action latched at its start, the latest first. */
        CONSULTED,
        /** A const object at file level, which all agents may read. */
        CONSTANT
    }

    public Variable(String name, CType type, Storage storage, Place place) {
        this.name = name;
        this.type = type;
        this.storage = storage;
        this.place = place;
    }

    public String name() {
        return name;
    }

    public CType type() {
        return type;
    }

    public Storage storage() {
        return storage;
    }

    public boolean isLocal() {
        return storage == Storage.AUTOMATIC || storage == Storage.KEPT;
    }

    public Place place() {
        return place;
    }
}
