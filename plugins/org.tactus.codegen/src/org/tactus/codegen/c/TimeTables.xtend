package org.tactus.codegen.c

import java.util.Map
import org.tactus.core.time.Clock
import org.tactus.core.time.Constraint

/** The clocks and constraints that the generated code names. Call `definitions` only after that code is printed. */
package class TimeTables {
    /** A constraint over more than this many clocks is named by a number. */
    static val int CLOCKS_IN_A_NAME = 2

    val CNames names
    val Map<Clock, String> clocks = newLinkedHashMap
    val Map<Constraint, String> constraints = newLinkedHashMap

    new(CNames names) {
        this.names = names
    }

    def String pointerTo(Clock clock) {
        "&" + clocks.computeIfAbsent(clock)[names.generated("clock", name)]
    }

    def String nameOf(Constraint constraint) {
        constraint.deadlines.forEach[clock.pointerTo]
        constraints.computeIfAbsent(constraint) [
            if (deadlines.size > CLOCKS_IN_A_NAME) names.generated("constraint", constraints.size.toString)
            else names.generated("by", deadlines.join(" or ")[count + " " + clock.name])
        ]
    }

    def CharSequence definitions() '''
        «IF !clocks.empty»
            /* Clocks, in ticks of their source: { source, period, first tick }. */
            «FOR clock : clocks.keySet»
                static const tactus_clock «clocks.get(clock)» = { «names.generated("source", clock.source.name)», «clock.period», «clock.phase» };
            «ENDFOR»

        «ENDIF»
        «IF !constraints.empty»
            /* Constraints: an action must reach its advance by the earliest of these deadlines. */
            «FOR constraint : constraints.keySet»
                static const tactus_deadline «constraints.get(constraint)»[] = {
                    «FOR it : constraint.deadlines»{ «count», «clock.pointerTo» }, «ENDFOR»{ 0, NULL }
                };
            «ENDFOR»

        «ENDIF»
    '''
}
