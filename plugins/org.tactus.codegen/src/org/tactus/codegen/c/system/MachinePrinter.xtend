package org.tactus.codegen.c.system

import org.tactus.codegen.c.ReactorNames
import org.tactus.core.program.Reactor
import org.tactus.core.system.ExecutionMachine

import static org.tactus.codegen.c.system.Tables.*

/** Prints the machines of a task, their wires and their execution orders as the kernel's tables. */
package class MachinePrinter {
    def static CharSequence adapters(Reactor it) '''
        static void tsys_reset_«program»(void *state)
        {
            «own("reset")»(state);
        }

        static void tsys_react_«program»(void *state, const bool *inputs, bool *outputs)
        {
            «own("react")»(state, inputs, outputs);
        }
    '''

    def private static String own(Reactor program, String suffix) { new ReactorNames(program).own(suffix) }

    def static CharSequence print(ExecutionMachine it, int task) '''
        static struct {
            size_t configuration;
            bool remembered[«Math.max(1, filters.size)»];
            «FOR part : parts»
                «part.program.own("state")» part_«part.index»;
            «ENDFOR»
        } tsys_memory_«task», tsys_kept_«task»«IF !parts.empty», tsys_trial_«task»«ENDIF»;

        static const tactus_machinery tsys_machinery_«task» = {
            .wire_count = «wires.size», .filter_count = «filters.size», .part_count = «parts.size»,
            .wire_names = «names(wires)»,
            «IF !filters.empty»
                .filters = (const tactus_filter[]){
                    «FOR filter : filters»
                        { TACTUS_«filter.effect», «filter.from», «filter.to», «filter.initial» },
                    «ENDFOR»
                },
            «ENDIF»
            «IF !parts.empty»
                .parts = (const tactus_part[]){
                    «FOR part : parts»
                        «part.description(task)»,
                    «ENDFOR»
                },
            «ENDIF»
            .configurations = (const tactus_configuration[]){
                «FOR setup : setups»
                    «setup.description»,
                «ENDFOR»
            },
            .configuration = &tsys_memory_«task».configuration, .remembered = tsys_memory_«task».remembered,
            .wires = (tactus_wire[«wires.size + 1»]){ { false, false, false } },
            .notes = (tactus_note[«mostNotes + 1»]){ { NULL, NULL, NULL, false } }
        };
    '''

    /**
     * Returns the most notes of one instant: one for each input that is dropped, one for each output that stays
     * unknown, and one for a reconfiguration.
     */
    def private static int mostNotes(ExecutionMachine it) { parts.fold(1)[sum, part|sum + part.reads.size + part.emits.size] }

    def private static CharSequence description(ExecutionMachine.Part it, int task) '''
        {
            .name = "«name»", .input_count = «reads.size», .output_count = «emits.size»,
            .reads = «indices(reads)», .emits = «indices(emits)»,
            .input_names = «names(program.circuit.inputs)»,
            .exclusions = «indices(program.circuit.exclusions.map[inputs.join(", ") + ", TACTUS_NONE"])»,
            .reset = tsys_reset_«program.program», .react = tsys_react_«program.program»,
            .state = &tsys_memory_«task».part_«index», .trial = &tsys_trial_«task».part_«index», .state_size = sizeof(«program.own("state")»),
            .inputs = «room("bool", reads.size)», .outputs = «room("bool", emits.size)», .certain = «room("bool", emits.size)»
        }'''

    def private static CharSequence description(ExecutionMachine.Setup it) '''
        {
            .name = "«name»",
            .order = (const tactus_group[]){
                «FOR group : order»
                    { «indices(group.parts.map[index])», «group.isLoop» }, /* «group.parts.join(", ")[name]» */
                «ENDFOR»
                { NULL, false }
            },
            .own = «indices(own.map[index])»,
            .exits = (const tactus_exit[]){ «FOR exit : exits»{ «exit.wire», «exit.target» }, «ENDFOR»{ TACTUS_NONE, 0 } }
        }'''
}
