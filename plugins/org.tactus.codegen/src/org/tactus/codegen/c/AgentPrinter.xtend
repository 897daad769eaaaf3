package org.tactus.codegen.c

import java.util.List
import java.util.Set
import org.tactus.codegen.text.Plain
import org.tactus.core.c.Types
import org.tactus.core.c.Variable
import org.tactus.core.flow.UnfoldingTable
import org.tactus.core.psyc.Agent

/** Prints one agent: its schedule as a comment, its variables, and the function that runs one action. */
package class AgentPrinter {
    /** The schedule comment lists at most this many actions, so that the code does not grow with the hyperperiod. */
    static val int ACTIONS_SHOWN = 12

    val PrintContext context
    val Agent agent
    val AgentNames names
    val Set<Integer> entered = newHashSet
    val List<BodyPrinter> bodies

    new(PrintContext context, Agent agent) {
        this.context = context
        this.agent = agent
        names = new AgentNames(agent, context.names)
        bodies = newArrayList
        for (index : 0 ..< agent.behaviour.bodies.size) {
            bodies += new BodyPrinter(context, names, agent, index, entered)
        }
    }

    def Agent agent() { agent }

    def String struct() { "struct " + context.names.generated("variables", agent.name) }

    def String run() { context.names.generated("run", agent.name) }

    /**
     * Returns the name of the function that initialises the agent's globals. Returns null when all globals start at
     * zero, as the whole memory does.
     */
    def String init() { if (!initialised.empty) context.names.generated("init", agent.name) }

    def String path(Variable variable) { names.path(variable) }

    def boolean hasVariables() {
        !agent.inputs.empty || !agent.outputs.empty || !names.state.empty || choosesNext
    }

    def CharSequence print() '''
        /* ---- Agent «agent.name» «"-".repeat(Math.max(4, 82 - agent.name.length))»
         *
        «FOR line : UnfoldingTable.lines(agent, ACTIONS_SHOWN)»
            «" "»* «Plain.comment(line)»
        «ENDFOR»
         */

        «IF choosesNext»
            enum { «(0 ..< bodies.size).join(", ")[bodies.head.constant(it)]» };

        «ENDIF»
        «IF hasVariables»
            «variables»

        «ENDIF»
        «IF init !== null»
            static void «init»(void *«names.variables»)
            {
                «struct» *const «names.self» = «names.variables»;
                «FOR global : initialised»
                    «context.lines.at(global.place)»«bodies.head.initialise(global)»;
                «ENDFOR»
            }
            «LineMap.OWN_LINES»

        «ENDIF»
        «function»
        «LineMap.OWN_LINES»
    '''

    def private boolean choosesNext() { bodies.exists[choosesNext] }

    def private initialised() { agent.globals.filter[!expressions.empty] }

    def private CharSequence variables() '''
        «struct» {
            «group("in", "latched when an action starts, the latest sample first", agent.inputs.map[samples])»
            «group("out", "published when an action ends", agent.outputs.map[copy])»
            «FOR variable : names.state»
                «IF variable.type.size < 0»«context.lines.at(variable.place)»«ENDIF»«variable.member»
            «ENDFOR»
            «IF choosesNext»
                int «AgentNames.NEXT_BODY»;
            «ENDIF»
        };
        «LineMap.OWN_LINES»
    '''

    def private CharSequence group(String name, String purpose, List<Variable> members) '''
        «IF !members.empty»
            struct { /* «purpose» */
                «FOR variable : members»
                    «IF variable.type.size < 0»«context.lines.at(variable.place)»«ENDIF»«variable.member»
                «ENDFOR»
            } «name»;
        «ENDIF»
    '''

    def private String member(Variable variable) {
        context.printer.declare(Types.unqualified(variable.type), names.nameOf(variable)) + ";"
    }

    def private CharSequence function() {
        val start = agent.behaviour.startBody
        entered += start
        // The bodies are printed first, because printing them reveals which labels are used.
        val List<String> texts = newArrayList
        bodies.forEach[texts += print.toString]
        '''
            static void «run»(tactus_action *«names.action», void *«names.variables»)
            {
                «IF texts.exists[contains(names.self + "->")]»
                    «struct» *const «names.self» = «names.variables»;
                «ELSE»
                    (void)«names.variables»;
                «ENDIF»

                switch («names.action»->resume) {
                «FOR advance : agent.behaviour.advances»
                    case «advance.number»: goto resume_«advance.number»;
                «ENDFOR»
                default: goto «bodies.head.label(start)»;
                }
            «FOR index : 0 ..< bodies.size»

                «IF entered.contains(index)»
                    «bodies.head.label(index)»:
                «ENDIF»
                    {
                        «texts.get(index)»
                    }
            «ENDFOR»
            }
        '''
    }
}
