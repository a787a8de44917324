package org.lltq.engine.kernel.scan;

import org.lltq.engine.bellman.ValueTable;
import org.lltq.engine.kernel.ValueDrift;
import org.lltq.engine.model.GridModel;

/** How near to winning a lead time must come to be shortlisted, and when the {@link ValueDrift} has used that margin up. */
final class ShortlistMargin {
    /** The widest guard, as a share of the greatest revenue. A wider one would shortlist too many lead times. */
    private static final double WIDEST_SHARE = 0.01;
    /** The narrowest guard, as a share of the widest. A narrower one saves nothing. */
    private static final double NARROWEST_SHARE = 1e-3;
    /** A guard aims to last for STAGES stages, and is not set if it would last fewer than FEWEST_STAGES. */
    private static final int FEWEST_STAGES = 4;

    private static final int STAGES = 25;

    /** While the values move too fast for any guard, the drift is measured only once in this many stages. */
    private static final int STAGES_BETWEEN_LOOKS = 8;

    private final ValueDrift drift;
    private final double widest;
    private double width;
    private double expiry;
    private int unmeasured;

    ShortlistMargin(GridModel model) {
        drift = new ValueDrift(model);
        double revenue = 0;
        for (double[] byPrice : model.revenue) {
            revenue = Math.max(revenue, Math.abs(byPrice[byPrice.length - 1]));
        }
        widest = WIDEST_SHARE * revenue * model.maxSize;
    }

    /** Begins a stage, and tells whether the shortlists must be made anew. */
    boolean beginStage(ValueTable from) {
        if (width == 0 && ++unmeasured < STAGES_BETWEEN_LOOKS) {
            return true;
        }
        drift.moveTo(from);
        double perStage = drift.span() / Math.max(1, unmeasured);
        unmeasured = 0;
        if (drift.total() < expiry) {
            return false;
        }
        double wanted = Math.min(widest, Math.max(NARROWEST_SHARE * widest, STAGES * perStage));
        width = wanted > FEWEST_STAGES * perStage ? wanted : 0;
        expiry = drift.total() + width;
        return true;
    }

    double width() {
        return width;
    }
}
