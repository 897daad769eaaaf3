package org.tactus.system.live;

import static org.tactus.system.model.TsysPackage.Literals.AGENT_NAME__AGENT;
import static org.tactus.system.model.TsysPackage.Literals.AGENT_NAME__LABEL;
import static org.tactus.system.model.TsysPackage.Literals.BONDS__CHAIN;
import static org.tactus.system.model.TsysPackage.Literals.BUDGET__LABEL;
import static org.tactus.system.model.TsysPackage.Literals.BUDGET__MARGIN;
import static org.tactus.system.model.TsysPackage.Literals.BUDGET__MEASUREMENTS;
import static org.tactus.system.model.TsysPackage.Literals.BUDGET__TIME;
import static org.tactus.system.model.TsysPackage.Literals.CONNECTION__CROSSING;
import static org.tactus.system.model.TsysPackage.Literals.CONNECTION__PERIOD;
import static org.tactus.system.model.TsysPackage.Literals.CONNECTION__PULSE;
import static org.tactus.system.model.TsysPackage.Literals.CONNECTION__SINK;
import static org.tactus.system.model.TsysPackage.Literals.CONNECTION__SOURCE;
import static org.tactus.system.model.TsysPackage.Literals.CONNECTION__VALUE;
import static org.tactus.system.model.TsysPackage.Literals.CROSSING__DIRECTION;
import static org.tactus.system.model.TsysPackage.Literals.CROSSING__LEVEL;
import static org.tactus.system.model.TsysPackage.Literals.CROSSING__VARIABLE;
import static org.tactus.system.model.TsysPackage.Literals.DERIVATIVE__VALUE;
import static org.tactus.system.model.TsysPackage.Literals.DERIVATIVE__VARIABLE;
import static org.tactus.system.model.TsysPackage.Literals.ELEMENTS__ELEMENTS;
import static org.tactus.system.model.TsysPackage.Literals.ELEMENT__ARGUMENTS;
import static org.tactus.system.model.TsysPackage.Literals.ELEMENT__KIND;
import static org.tactus.system.model.TsysPackage.Literals.EMBEDDING__PROGRAM;
import static org.tactus.system.model.TsysPackage.Literals.ENDPOINT__MEMBER;
import static org.tactus.system.model.TsysPackage.Literals.ENDPOINT__OWNER;
import static org.tactus.system.model.TsysPackage.Literals.EXCLUSION__FIRST;
import static org.tactus.system.model.TsysPackage.Literals.EXCLUSION__SECOND;
import static org.tactus.system.model.TsysPackage.Literals.FAULT__PROPERTIES;
import static org.tactus.system.model.TsysPackage.Literals.FAULT__TARGET;
import static org.tactus.system.model.TsysPackage.Literals.IMPORT__MODELS;
import static org.tactus.system.model.TsysPackage.Literals.IMPORT__PATH;
import static org.tactus.system.model.TsysPackage.Literals.LATENCY_BOUND__AGE;
import static org.tactus.system.model.TsysPackage.Literals.LATENCY_BOUND__BOUND;
import static org.tactus.system.model.TsysPackage.Literals.LATENCY_BOUND__CHAIN;
import static org.tactus.system.model.TsysPackage.Literals.LATENCY_BOUND__MODES;
import static org.tactus.system.model.TsysPackage.Literals.NAMED__NAME;
import static org.tactus.system.model.TsysPackage.Literals.NODE__CORES;
import static org.tactus.system.model.TsysPackage.Literals.NODE__PROPERTIES;
import static org.tactus.system.model.TsysPackage.Literals.PLACEMENT__AGENTS;
import static org.tactus.system.model.TsysPackage.Literals.PLACEMENT__BUDGETS;
import static org.tactus.system.model.TsysPackage.Literals.PLACEMENT__PROCESSOR;
import static org.tactus.system.model.TsysPackage.Literals.PLACEMENT__PROPERTIES;
import static org.tactus.system.model.TsysPackage.Literals.PLANT_VARIABLES__KIND;
import static org.tactus.system.model.TsysPackage.Literals.PLANT_VARIABLES__VARIABLES;
import static org.tactus.system.model.TsysPackage.Literals.PLANT_VARIABLE__VALUE;
import static org.tactus.system.model.TsysPackage.Literals.PLANT__BONDS;
import static org.tactus.system.model.TsysPackage.Literals.PLANT__DERIVATIVES;
import static org.tactus.system.model.TsysPackage.Literals.PLANT__ELEMENTS;
import static org.tactus.system.model.TsysPackage.Literals.PLANT__VARIABLES;
import static org.tactus.system.model.TsysPackage.Literals.QUANTITY__AMOUNT;
import static org.tactus.system.model.TsysPackage.Literals.QUANTITY__UNIT;
import static org.tactus.system.model.TsysPackage.Literals.SOLVER__PROPERTIES;
import static org.tactus.system.model.TsysPackage.Literals.SYSTEM_BLOCK__MEMBERS;
import static org.tactus.system.model.TsysPackage.Literals.TSYS_FILE__IMPORTS;
import static org.tactus.system.model.TsysPackage.Literals.TSYS_FILE__SYSTEM;

import org.tactus.system.model.AgentName;
import org.tactus.system.model.Bonds;
import org.tactus.system.model.Budget;
import org.tactus.system.model.Connection;
import org.tactus.system.model.Core;
import org.tactus.system.model.Crossing;
import org.tactus.system.model.Derivative;
import org.tactus.system.model.Element;
import org.tactus.system.model.Elements;
import org.tactus.system.model.Embedding;
import org.tactus.system.model.Endpoint;
import org.tactus.system.model.Exclusion;
import org.tactus.system.model.Fault;
import org.tactus.system.model.Import;
import org.tactus.system.model.LatencyBound;
import org.tactus.system.model.Node;
import org.tactus.system.model.Placement;
import org.tactus.system.model.Plant;
import org.tactus.system.model.PlantVariable;
import org.tactus.system.model.PlantVariables;
import org.tactus.system.model.Quantity;
import org.tactus.system.model.Solver;
import org.tactus.system.model.SystemBlock;
import org.tactus.system.model.TsysFile;
import org.tactus.system.model.util.TsysSwitch;
import org.tactus.xtext.live.CommonSyntax;
import org.tactus.xtext.live.ModelPrinter;

/** Prints a system file, its deployment, its plants and its connections as the grammar reads them. */
final class SystemPrinter extends TsysSwitch<ModelPrinter> {
    private final TsysSyntax syntax;
    private final ModelPrinter out;

    SystemPrinter(TsysSyntax syntax) {
        this.syntax = syntax;
        this.out = syntax.out;
    }

    @Override
    public ModelPrinter caseTsysFile(TsysFile file) {
        for (int index = 0; index < out.count(TSYS_FILE__IMPORTS); index++) {
            out.line().child(TSYS_FILE__IMPORTS, index);
        }
        return out.emptyLine().children(TSYS_FILE__SYSTEM, null);
    }

    @Override
    public ModelPrinter caseImport(Import reference) {
        // The path says in the text what the links to the models say.
        out.has(IMPORT__MODELS);
        CommonSyntax.string(out.word("import"), IMPORT__PATH, reference.getPath());
        return syntax.end();
    }

    @Override
    public ModelPrinter caseSystemBlock(SystemBlock system) {
        return syntax.named("system").block(SYSTEM_BLOCK__MEMBERS);
    }

    @Override
    public ModelPrinter caseQuantity(Quantity quantity) {
        CommonSyntax.decimal(out, QUANTITY__AMOUNT, quantity.getAmount(), TsysSyntax.NUMBER);
        return out.has(QUANTITY__UNIT) ? syntax.identifier(QUANTITY__UNIT) : out;
    }

    @Override
    public ModelPrinter caseNode(Node node) {
        syntax.named("node");
        return syntax.blockOrEnd(NODE__PROPERTIES, NODE__CORES);
    }

    @Override
    public ModelPrinter caseCore(Core core) {
        syntax.named("core");
        return syntax.end();
    }

    @Override
    public ModelPrinter casePlacement(Placement placement) {
        out.word("agent");
        syntax.commas(PLACEMENT__AGENTS).word("on").reference(PLACEMENT__PROCESSOR);
        return syntax.block(PLACEMENT__BUDGETS, PLACEMENT__PROPERTIES);
    }

    @Override
    public ModelPrinter caseBudget(Budget budget) {
        if (out.word("budget").has(BUDGET__LABEL)) {
            syntax.name(BUDGET__LABEL);
        }
        if (out.has(BUDGET__MEASUREMENTS)) {
            CommonSyntax.string(out.word("measured"), BUDGET__MEASUREMENTS, budget.getMeasurements());
            out.word("margin").child(BUDGET__MARGIN).tight().word("%");
        } else {
            out.child(BUDGET__TIME);
        }
        return syntax.end();
    }

    @Override
    public ModelPrinter caseLatencyBound(LatencyBound bound) {
        out.word("require").word(out.has(LATENCY_BOUND__AGE) ? "max_age" : "max_reaction");
        syntax.open();
        syntax.commas(LATENCY_BOUND__CHAIN);
        syntax.close().word("<=").child(LATENCY_BOUND__BOUND);
        if (!bound.getModes().isEmpty()) {
            out.word("in");
            syntax.commas(LATENCY_BOUND__MODES);
        }
        return syntax.end();
    }

    @Override
    public ModelPrinter caseExclusion(Exclusion exclusion) {
        out.word("require").word("exclusive");
        syntax.open().child(EXCLUSION__FIRST).tight().word(",").child(EXCLUSION__SECOND);
        syntax.close();
        return syntax.end();
    }

    @Override
    public ModelPrinter caseAgentName(AgentName name) {
        syntax.name(AGENT_NAME__AGENT);
        if (name.eContainer() instanceof Exclusion || name.eContainingFeature() == LATENCY_BOUND__MODES) {
            out.tight().word(".").tight();
            syntax.name(AGENT_NAME__LABEL);
        }
        return out;
    }

    @Override
    public ModelPrinter casePlant(Plant plant) {
        syntax.named("plant");
        return syntax.block(PLANT__VARIABLES, PLANT__DERIVATIVES, PLANT__ELEMENTS, PLANT__BONDS);
    }

    @Override
    public ModelPrinter casePlantVariables(PlantVariables variables) {
        syntax.oneOf(PLANT_VARIABLES__KIND, "state", "actuator", "parameter", "output");
        syntax.commas(PLANT_VARIABLES__VARIABLES);
        return syntax.end();
    }

    @Override
    public ModelPrinter casePlantVariable(PlantVariable variable) {
        syntax.name(NAMED__NAME);
        return syntax.optional("=", PLANT_VARIABLE__VALUE);
    }

    @Override
    public ModelPrinter caseDerivative(Derivative derivative) {
        out.word("der");
        syntax.open().reference(DERIVATIVE__VARIABLE);
        syntax.close().word("=").child(DERIVATIVE__VALUE);
        return syntax.end();
    }

    @Override
    public ModelPrinter caseElements(Elements elements) {
        out.word("element");
        syntax.commas(ELEMENTS__ELEMENTS);
        return syntax.end();
    }

    @Override
    public ModelPrinter caseElement(Element element) {
        syntax.name(NAMED__NAME).word("=");
        syntax.identifier(ELEMENT__KIND);
        return out.has(ELEMENT__ARGUMENTS) ? syntax.arguments(ELEMENT__ARGUMENTS) : out;
    }

    @Override
    public ModelPrinter caseBonds(Bonds bonds) {
        out.word("bond");
        syntax.chain(BONDS__CHAIN);
        return syntax.end();
    }

    @Override
    public ModelPrinter caseSolver(Solver solver) {
        return out.word("solver").block(SOLVER__PROPERTIES);
    }

    @Override
    public ModelPrinter caseCrossing(Crossing crossing) {
        syntax.oneOf(CROSSING__DIRECTION, "rising", "falling");
        syntax.open().child(CROSSING__VARIABLE).tight().word(",").child(CROSSING__LEVEL);
        return syntax.close();
    }

    @Override
    public ModelPrinter caseEmbedding(Embedding embedding) {
        syntax.named("program").word("=");
        syntax.name(EMBEDDING__PROGRAM);
        return syntax.end();
    }

    @Override
    public ModelPrinter caseConnection(Connection connection) {
        if (out.word("connect").has(NAMED__NAME)) {
            syntax.name(NAMED__NAME).tight().word(":");
        }
        out.child(out.has(CONNECTION__CROSSING) ? CONNECTION__CROSSING : CONNECTION__SOURCE)
                .word("->")
                .child(CONNECTION__SINK);
        syntax.optional("=", CONNECTION__VALUE);
        syntax.optional("every", CONNECTION__PERIOD);
        syntax.optional("for", CONNECTION__PULSE);
        return syntax.end();
    }

    @Override
    public ModelPrinter caseEndpoint(Endpoint endpoint) {
        if (out.has(ENDPOINT__OWNER)) {
            syntax.name(ENDPOINT__OWNER).tight().word(".").tight();
        }
        return syntax.name(ENDPOINT__MEMBER);
    }

    @Override
    public ModelPrinter caseFault(Fault fault) {
        return syntax.named("fault").word("on").child(FAULT__TARGET).block(FAULT__PROPERTIES);
    }
}
