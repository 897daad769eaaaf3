package org.tactus.system.amalthea;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Notes the parts of a model that no other class reads. */
final class Leftovers {
    /** The parts that the import uses, or that only describe other parts. */
    private static final Set<String> USED = Set.of(
            """
            tasks isrs runnables labels modeLabels modes typeDefinitions activations timingConstraints requirements
            eventChains taskAllocation schedulerAllocation isrAllocation customProperties
            """
                    .split("\\s+"));

    private Leftovers() {}

    static void note(Model model, Omissions omissions) {
        for (String part : List.of(
                "swModel",
                "constraintsModel",
                "mappingModel",
                "componentsModel",
                "propertyConstraintsModel",
                "configModel",
                "measurementModel")) {
            model.all(part).stream()
                    .flatMap(each -> each.children.stream())
                    .filter(each -> !USED.contains(each.tag))
                    .forEach(each -> omissions.add(kind(each), each));
        }
        noteChains(model, omissions);
        model.all("hwModel").stream()
                .flatMap(Element::tree)
                .filter(each -> each.tag.matches("(read|write|access)Latency|dataRate"))
                .forEach(each -> omissions.add(Omission.MEMORY, each.parent));
        model.all("osModel", "osOverheads").forEach(each -> omissions.add(Omission.OVERHEAD, each));
        model.all("osModel", "operatingSystems").stream()
                .flatMap(Element::tree)
                .filter(each -> each.tag.equals("computationItems"))
                .forEach(each -> omissions.add(Omission.OVERHEAD, each.parent));
    }

    private static Omission kind(Element element) {
        if (element.tag.equals("dataAgeConstraints")) {
            return Omission.CONSTRAINT;
        }
        return element.tag.equals("channels") ? Omission.CHANNEL : Omission.OTHER;
    }

    private static void noteChains(Model model, Omissions omissions) {
        Set<String> used = new HashSet<>();
        model.all("constraintsModel").stream().flatMap(Element::tree).forEach(each -> {
            Model.ids(each, "scope").forEach(id -> used.add(Model.nameIn(id)));
            Model.ids(each, "eventChain").forEach(id -> used.add(Model.nameIn(id)));
        });
        model.all("constraintsModel", "eventChains").stream()
                .filter(chain -> !used.contains(chain.name()))
                .forEach(chain -> omissions.add(Omission.OTHER, chain));
    }
}
