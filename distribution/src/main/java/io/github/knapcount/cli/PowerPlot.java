package io.github.knapcount.cli;

import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Instance;
import io.github.knapcount.plot.Height;
import io.github.knapcount.plot.VoterPage;
import java.util.ArrayList;
import java.util.List;

/** The plot of {@code knapcount power}, which shows the answer and computes nothing more. */
record PowerPlot(PowerReport report) {
    String page(String file) {
        Instance game = report.game();
        List<Height> power = new ArrayList<>();
        for (int voter = 0; voter < game.size(); voter++) {
            ShownIndex.Value value = report.power().value(voter);
            power.add(new Height(
                    value.lower(),
                    value.estimate(),
                    value.upper(),
                    value.isExact() ? Guarantee.EXACT : Guarantee.CERTIFIED));
        }
        Guarantee guarantee = report.power().guarantee();
        String subject = file + ": " + Wording.amount(game.size(), "voter") + ", quota "
                + Wording.plain(game.capacity()) + " of " + Wording.plain(report.total()) + "; " + guarantee
                + (guarantee == Guarantee.EXACT ? "" : ": " + report.width());
        return new VoterPage(report.power().title(), game, power, report::name, report::shortName).render(subject);
    }
}
