package org.tactus.codegen.fmu

import java.nio.charset.StandardCharsets
import java.nio.file.Path
import java.util.List
import java.util.Map
import java.util.Set
import java.util.UUID
import java.util.function.Consumer
import java.util.function.Function
import org.tactus.codegen.c.CGenerator
import org.tactus.codegen.c.CNames
import org.tactus.codegen.c.CText
import org.tactus.codegen.c.Nanoseconds
import org.tactus.codegen.c.ReactorNames
import org.tactus.codegen.host.HostFiles
import org.tactus.codegen.host.LibraryCalls
import org.tactus.codegen.text.Plain
import org.tactus.codegen.text.Resources
import org.tactus.core.c.FloatType
import org.tactus.core.c.Numbers
import org.tactus.core.diagnostics.Diagnostic
import org.tactus.core.diagnostics.Place
import org.tactus.core.diagnostics.Problem
import org.tactus.core.host.Uses
import org.tactus.core.program.Application
import org.tactus.core.program.Reactor
import org.tactus.core.system.Deployment
import org.tactus.core.time.PhysicalTime

/** Generates the model description and the sources of an FMU for FMI 2.0 Co-Simulation. */
class FmuGenerator {
    static val long SECOND = 1_000_000_000
    static val Function<Path, String> BY_NAME = [fileName.toString]

    val String identifier
    val List<FmuVariable> variables
    val Map<String, String> sources = newLinkedHashMap

    def static Fmu generate(Application application, HostFiles host, Consumer<Diagnostic> warnings, Place place) {
        val generator = new FmuGenerator(application.name, FmuVariable.of(application, warnings), place)
        generator.take(CGenerator.generate(Deployment.unplaced(application), host, BY_NAME), ".*_psy\\.[ch]|tactus_(runtime|port|value|realtime|schedule|posix|cortex_m)\\.[ch]")
        for (symbol : new CNames(application).definitions.filter[Uses.isModifiable(it)]) {
            warnings.accept(Problem.FMU_STATIC.at(symbol.place, symbol.name))
        }
        val program = generator.sources.keySet.findFirst[endsWith("_psy.c")]
        generator.sources.compute(program)[name, text|text + Plain.file(new FmuPointers(application).print(text))]
        val tick = application.firstSource.tickNanoseconds
        val grain = if (tick == 0) SECOND else tick
        val step = application.temporals.map[clock].filter[source.index == 0].map[period].fold(Long.MAX_VALUE / grain)[a, b|Math.min(a, b)]
        generator.finish("psyc", grain, grain * step, "", host, application.host.names, place)
    }

    def static Fmu generate(Reactor reactor) {
        val generator = new FmuGenerator(reactor.name, FmuVariable.of(reactor), reactor.place)
        generator.take(CGenerator.generate(reactor, BY_NAME), ".*_argos\\.[ch]|tactus_machine\\.[ch]")
        val timing = Nanoseconds.of(reactor, Problem.FMU_REFUSED)
        val names = new ReactorNames(reactor)
        generator.finish("argos", timing.step, timing.step, '''
            #include "«generator.sources.keySet.findFirst[endsWith("_argos.h")]»"

            size_t tactus_fmu_program_size(void)
            {
                return sizeof(«names.own("instance")»);
            }

            tactus_machine *tactus_fmu_machine(void *memory)
            {
                return «names.own("start")»(memory);
            }
        ''', HostFiles.NONE, #{}, reactor.place)
    }

    private new(String name, List<FmuVariable> variables, Place place) {
        if (variables.empty) {
            throw Problem.FMU_REFUSED.at(place, "an FMU needs an input or an output, and this program has none that it can show").toException
        }
        identifier = Plain.name(name)
        this.variables = variables
    }

    def private void take(Map<String, String> files, String wanted) {
        sources.putAll(files.filter[name, text|name.matches(wanted)])
    }

    def private Fmu finish(String language, long grain, long step, String glue, HostFiles host, Set<String> hostNames,
            Place place) {
        for (suffix : #[".h", "_semantics.h", ".c", "_time.c", "_state.c", "_" + language + ".c"]) {
            sources.put("tactus_fmu" + suffix, Resources.read("fmu/runtime/tactus_fmu" + suffix))
        }
        sources.compute("tactus_fmu.c")[name, text|Plain.file(prefix) + text]
        val guid = "{" + UUID.nameUUIDFromBytes((sources.toString + variables + grain).getBytes(StandardCharsets.UTF_8)) + "}"
        sources.put("tactus_fmu_variables.c", Plain.file(table(guid, grain, glue)))
        val compiled = (sources.keySet.filter[endsWith(".c")] + host.sources.map[fileName.toString]).toList
        sources.put("Makefile", Plain.file(makefile(compiled, FmuLibraries.arguments(host))))
        new Fmu(identifier, Plain.file(description(guid, step, compiled)), sources, compiled, host, hostNames, place)
    }

    def private CharSequence prefix() '''
        #ifndef FMI2_FUNCTION_PREFIX
        #define FMI2_FUNCTION_PREFIX «identifier»_
        #endif

    '''

    def private CharSequence makefile(List<String> compiled, List<String> libraries) '''
        # Generated by Tactus. `make` builds the binary of this FMU for the machine that it runs on.
        CFLAGS ?= -O2
        # With these the C computes what the simulator does, at full speed.
        SEMANTICS = «CGenerator.SEMANTIC_FLAGS.join(" ")»
        C_CHECKS = «CGenerator.NO_IMPLICIT_DECLARATIONS»
        COMPILE = $(CC) $(SEMANTICS) $(C_CHECKS) $(CFLAGS) $(CPPFLAGS) «Fmu.FLAGS.join(" ")»
        define FILES
        «compiled.join(" ")[CText.recipeWord("./" + it)]»
        endef
        «LibraryCalls.makeVariable("$(COMPILE) $(FILES)")»

        # The build is short, so it always runs, and no change of a header or an option is missed.
        .PHONY: «identifier».so clean
        «identifier».so:
        «"\t"»$(COMPILE) $(LIBRARY_CALLS) -o $@ $(FILES) $(LDFLAGS)«FOR library : libraries» «library»«ENDFOR» $(LDLIBS) -lm

        clean:
        «"\t"»rm -f «identifier».so
    '''

    def private CharSequence table(String guid, long grain, String glue) '''
        /* The variables of the FMU «identifier». Generated by Tactus. */
        #include "tactus_fmu.h"
        «glue»

        const char tactus_fmu_guid[] = "«guid»";
        const char tactus_fmu_digest[] = TACTUS_FMU_DIGEST;
        const uint64_t tactus_fmu_grain = «grain»;
        const size_t tactus_fmu_count = «variables.size»;
        const tactus_fmu_variable tactus_fmu_variables[] = {
            «FOR it : variables»
                { "«name»", TACTUS_FMU_«type», TACTUS_FMU_«role», «channel», «scalar», «range !== null», «range?.least ?: 0».0, «range?.limit ?: 0».0 },
            «ENDFOR»
        };
    '''

    /**
     * Prints modelDescription.xml. No output depends directly on an input, because an input's effect shows after the
     * step.
     */
    def private CharSequence description(String guid, long step, List<String> compiled) '''
        <?xml version="1.0" encoding="UTF-8"?>
        <fmiModelDescription fmiVersion="2.0" modelName="«identifier»" guid="«guid»"
            generationTool="Tactus" variableNamingConvention="flat" numberOfEventIndicators="0">
          <CoSimulation modelIdentifier="«identifier»" canHandleVariableCommunicationStepSize="true"
              canGetAndSetFMUstate="true" canSerializeFMUstate="true" canNotUseMemoryManagementFunctions="true">
            <SourceFiles>
              «FOR name : compiled»
                  <File name="«Plain.xml(name)»"/>
              «ENDFOR»
            </SourceFiles>
          </CoSimulation>
          <LogCategories>
            <Category name="logStatusWarning"/>
            <Category name="logStatusError"/>
          </LogCategories>
          <DefaultExperiment startTime="0" stepSize="«PhysicalTime.seconds(step)»"/>
          <ModelVariables>
            «FOR it : variables.indexed»
                <ScalarVariable name="«value.name»" valueReference="«key»" causality="«IF value.isOutput»output«ELSE»input«ENDIF»" variability="discrete">
                  <«value.type.element»«value.bounds»«IF !value.isOutput» start="«value.startText»"«ENDIF»/>
                </ScalarVariable>
            «ENDFOR»
          </ModelVariables>
          <ModelStructure>
            «FOR list : #["Outputs", "InitialUnknowns"].filter[variables.exists[isOutput]]»
                <«list»>
                  «FOR it : variables.indexed.filter[value.isOutput]»
                      <Unknown index="«key + 1»" dependencies=""/>
                  «ENDFOR»
                </«list»>
            «ENDFOR»
          </ModelStructure>
        </fmiModelDescription>
    '''

    def private static boolean isOutput(FmuVariable it) { role == FmuVariable.Role.OUTPUT }

    def private static String bounds(FmuVariable it) {
        if (range === null || type == FmuVariable.Type.BOOLEAN) "" else ''' min="«range.least»" max="«range.most»"'''
    }

    def private static String startText(FmuVariable it) {
        switch type {
            case BOOLEAN: (start != 0).toString
            case INTEGER: (start as long).toString
            case REAL: Numbers.formatReal(FloatType.DOUBLE, start).replace("inf", "INF").replace("nan", "NaN")
        }
    }
}
