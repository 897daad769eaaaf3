package org.tactus.sim.plant;

/** Something in discrete time that a co-simulation steps. */
interface Participant {
    /** The next date at which it has work. That may be the present one, if something has just reached it. */
    long nextDate();

    /** Does the work of the present date, if it has any. */
    void step();
}
