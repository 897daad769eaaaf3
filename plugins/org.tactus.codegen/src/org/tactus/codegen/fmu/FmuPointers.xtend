package org.tactus.codegen.fmu

import java.util.List
import java.util.regex.Pattern
import org.tactus.codegen.c.AgentNames
import org.tactus.codegen.c.CNames
import org.tactus.codegen.c.ExpressionPrinter
import org.tactus.core.c.CType
import org.tactus.core.c.StructType
import org.tactus.core.program.Application
import org.tactus.core.psyc.Agent

/**
 * Prints the C that tells an FMU where an application keeps pointers, so that the state can move to another address.
 */
package class FmuPointers {
    static val Pattern TABLE = Pattern.compile("(?m)^static const tactus_(?:clock|deadline) (\\w+)")

    val Application application
    val CNames names
    val ExpressionPrinter printer

    new(Application application) {
        this.application = application
        names = new CNames(application)
        printer = new ExpressionPrinter(names, null, null)
    }

    /** Prints the C to append to the application's source, where the agents' structs and the tables are in scope. */
    def CharSequence print(String source) '''

        /* ---- Where the state has pointers, for the FMU ----------------------------------------------- */

        #include "tactus_fmu.h"

        void tactus_fmu_survey_program(tactus_fmu_layout *tactus_layout)
        {
            static const void *const tactus_tables[] = {
                &tactus_app,
                «FOR table : TABLE.matcher(source).results.map[group(1)].toList»
                    &«table»,
                «ENDFOR»
            };
            unsigned char *const tactus_base = (unsigned char *)tactus_layout->state->program;

            (void)tactus_base;
            tactus_layout->constants = tactus_tables;
            tactus_layout->constant_count = sizeof tactus_tables / sizeof tactus_tables[0];
            «FOR it : application.temporals»
                «val table = "tactus_app.temporals[" + index + "]"»
                «values(type, table + ".values", table + ".length + 1")»
            «ENDFOR»
            «FOR stream : application.streams.indexed.filter[value.type.mayPoint]»
                «val table = "tactus_app.streams[" + stream.key + "]"»
                «values(stream.value.type, table + ".messages", table + ".capacity")»
                for (size_t tactus_box = 0; tactus_box < tactus_app.outbox_count; tactus_box++) {
                    if (tactus_app.outboxes[tactus_box].stream == «stream.key») {
                        «values(stream.value.type, "tactus_app.outboxes[tactus_box].messages", table + ".capacity")»
                    }
                }
            «ENDFOR»
            «FOR agent : application.agents»
                «variables(agent)»
            «ENDFOR»
        }
    '''

    def private CharSequence values(CType type, String offset, String count) '''
        «IF type.mayPoint»
            for (size_t tactus_i = 0; tactus_i < «count»; tactus_i++) {
                «mark(type, '''((«printer.spell(new CType.Pointer(type))»)(tactus_base + «offset»))[tactus_i]''', 0)»
            }
        «ENDIF»
    '''

    def private CharSequence variables(Agent agent) {
        val own = new AgentNames(agent, names)
        val all = agent.inputs.map[samples] + agent.outputs.map[copy] + own.state
        val struct = '''((struct «names.generated("variables", agent.name)» *)(tactus_base + tactus_app.agents[«agent.index»].variables))'''
        all.filter[type.mayPoint].join("")[mark(type, struct + "->" + own.path(it), 0)]
    }

    def private CharSequence mark(CType type, String object, int depth) {
        val plain = type.plain
        val index = "tactus_i" + depth
        switch plain {
            CType.Array: '''
                for (size_t «index» = 0; «index» < sizeof «object» / sizeof «object»[0]; «index»++) {
                    «mark(plain.element, object + "[" + index + "]", depth + 1)»
                }
            '''
            CType.Pointer: '''
                TACTUS_FMU_MARK(tactus_layout, «object»);
            '''
            StructType case plain.defined && !plain.union:
                markMembers(plain, object, depth, false)
            default: '''
                tactus_fmu_mark(tactus_layout, &«object», sizeof «object», TACTUS_FMU_EITHER);
            '''
        }
    }

    /** Marks the members of a struct. Those of an anonymous union overlap, so each may hold a pointer or not. */
    def private CharSequence markMembers(StructType struct, String object, int depth, boolean overlaps) {
        struct.pointing.join("") [
            val inner = it.type.plain
            if (isAnonymous) markMembers(inner as StructType, object, depth, overlaps || (inner as StructType).union)
            else mark(if (overlaps) CType.UNKNOWN else it.type, object + "." + names.member(struct, name), depth)
        ]
    }

    def private static List<StructType.Field> pointing(StructType struct) {
        struct.fields.filter[!bitField && type.mayPoint].toList
    }

    def private static boolean mayPoint(CType type) {
        switch plain : type.plain {
            CType.Array: !plain.open && plain.element.mayPoint
            StructType case plain.defined: !plain.pointing.empty
            default: type.pointer || type.opaque
        }
    }
}
