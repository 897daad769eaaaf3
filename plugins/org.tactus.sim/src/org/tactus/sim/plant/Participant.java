package org.tactus.sim.plant;

/** A part of a co-simulation that acts at discrete dates. */
interface Participant {
    /** Returns the next date with work. That date may be the present date, if an input has just arrived. */
    long nextDate();

    /** Does the work that is due at the present date, if there is any. */
    void step();
}
