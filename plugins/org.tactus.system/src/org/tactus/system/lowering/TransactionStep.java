package org.tactus.system.lowering;

import java.util.ArrayList;
import java.util.List;
import org.tactus.core.diagnostics.Place;
import org.tactus.system.model.Actor;
import org.tactus.system.model.Fork;
import org.tactus.system.model.Transaction;
import org.tactus.system.model.TsysPackage;
import org.tactus.xtext.Places;

/** An actor of a transaction, with the actor that triggers it. The first actor has null in its place. */
record TransactionStep(Actor actor, Actor before, Place place) {
    /** Returns the steps in the order of the text. The actor at which a fork starts is no new step. */
    static List<TransactionStep> of(Transaction transaction, Places places) {
        List<TransactionStep> steps = new ArrayList<>();
        List<Actor> chain = transaction.getChain();
        for (int i = 0; i < chain.size(); i++) {
            steps.add(new TransactionStep(
                    chain.get(i),
                    i == 0 ? null : chain.get(i - 1),
                    places.of(transaction, TsysPackage.Literals.TRANSACTION__CHAIN, i)));
        }
        for (Fork fork : transaction.getForks()) {
            List<Actor> path = fork.getChain();
            for (int i = 1; i < path.size(); i++) {
                steps.add(new TransactionStep(
                        path.get(i), path.get(i - 1), places.of(fork, TsysPackage.Literals.FORK__CHAIN, i)));
            }
        }
        return steps;
    }
}
