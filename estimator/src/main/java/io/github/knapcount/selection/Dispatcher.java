package io.github.knapcount.selection;

import io.github.knapcount.numerics.PartContext;
import io.github.knapcount.spi.Algorithm;
import io.github.knapcount.spi.Context;
import java.util.ArrayList;
import java.util.List;

/** Puts a question to the algorithm that the user named, or, if that one does not answer it, to {@link Selection}. */
public final class Dispatcher {
    private final String chosenName;
    private final Context context;

    public Dispatcher(String chosenName, Context context) {
        this.chosenName = chosenName;
        this.context = context;
    }

    /** Returns the dispatcher for part k, from 0, of an answer that takes several counts. The parts share δ. */
    public Dispatcher part(double epsilon, int number) {
        Context part = new PartContext(RecordingContext.unrecorded(context), epsilon, number);
        return new Dispatcher(chosenName, new RecordingContext(part, RecordingContext.usageOf(context)));
    }

    /** Answers, and reports the algorithm's name. */
    public <G extends Algorithm<P>, P, A> A solve(Question<G, P, A> question, P problem) {
        Usage usage = RecordingContext.usageOf(context);
        usage.offerChoiceFor(question);
        List<G> installed = new ArrayList<>(context.components(question.kind()));
        installed.removeIf(algorithm -> !question.admits(algorithm));
        for (G algorithm : installed) {
            // With nothing to choose from, a forecast would only cost time and hide the reason for a refusal.
            if (algorithm.name().equals(chosenName) || installed.size() == 1) {
                context.report("algorithm", algorithm.name());
                A answer = question.ask(algorithm, problem, context);
                usage.answeredBy(algorithm);
                return answer;
            }
        }
        return new Selection<>(question, problem, context).answer();
    }
}
