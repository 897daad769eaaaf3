package org.tactus.codegen.c.system

import java.util.List
import org.tactus.core.system.RealExpr
import org.tactus.core.system.Script

/** Prints the statements of an actor as a C function. */
package class ScriptPrinter {
    val Script script
    val String memory

    private new(Script script, int task) {
        this.script = script
        memory = "tsys_memory_" + task
    }

    def static CharSequence print(Script script, int task) {
        val printer = new ScriptPrinter(script, task)
        val initial = if (script.slots.empty) "0" else script.slots.join(", ")[Tables.number(initial)]
        '''
            static struct {
                double «IF script.slots.empty»none«ELSE»«script.slots.join(", ")["v_" + name]»«ENDIF»;
            } «printer.memory», tsys_kept_«task» = { «initial» };

            static inline void tsys_compute_«task»(const double *in, double *out, bool *sent)
            {
                (void)in, (void)out, (void)sent;
                «FOR output : 0 ..< script.outputs.size»
                    sent[«output»] = false;
                «ENDFOR»
                «printer.steps(script.body)»
                «FOR output : 0 ..< script.outputs.size»
                    out[«output»] = «printer.slot(output)»;
                «ENDFOR»
            }
        '''
    }

    def private String slot(int index) { memory + ".v_" + script.slots.get(index).name }

    def private CharSequence steps(List<Script.Step> steps) '''
        «FOR step : steps»
            «step.statement»
        «ENDFOR»
    '''

    def private CharSequence statement(Script.Step it) {
        switch it {
            Script.Store: '''
                «slot(slot)» = «value.text»;
                «IF slot < script.outputs.size»
                    sent[«slot»] = true;
                «ENDIF»
            '''
            Script.Branch: '''
                if («condition.text» != 0) {
                    «then.steps»
                «IF !otherwise.empty»
                } else {
                    «otherwise.steps»
                «ENDIF»
                }
            '''
        }
    }

    /** Prints an expression. The result always has the type double, and needs no further parentheses. */
    def private String text(RealExpr it) {
        switch it {
            RealExpr.Literal: Tables.number(value)
            RealExpr.Latched: '''in[«input» /* «script.inputs.get(input).name» */]'''
            RealExpr.Kept: slot(slot)
            RealExpr.Operation: operation
        }
    }

    def private String operation(RealExpr.Operation it) {
        val texts = operands.map[text].immutableCopy
        val sign = operator.written
        switch operator {
            case NEGATE: '''(-«texts.head»)'''
            case NOT: '''(«texts.head» == 0 ? 1.0 : 0.0)'''
            case PLUS, case MINUS, case TIMES, case OVER: '''(«texts.join(" " + sign + " ")»)'''
            case AND, case OR: '''(«texts.join(" " + sign + " ")[it + " != 0"]» ? 1.0 : 0.0)'''
            case CHOOSE: '''(«texts.get(0)» != 0 ? «texts.get(1)» : «texts.get(2)»)'''
            case REMAINDER: '''fmod(«texts.join(", ")»)'''
            case ABS: '''fabs(«texts.head»)'''
            case FLOOR, case SQRT: '''«sign»(«texts.head»)'''
            case MIN, case MAX: '''tactus_«sign»(«texts.join(", ")»)'''
            default: '''(«texts.join(" " + sign + " ")» ? 1.0 : 0.0)'''
        }
    }
}
