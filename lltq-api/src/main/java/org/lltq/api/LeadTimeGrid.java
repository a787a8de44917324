package org.lltq.api;

/**
 * The lead times that may be quoted: min, min + step and so on, none above max.
 *
 * @param min the shortest
 * @param max the bound on the longest
 * @param step the distance between neighbours
 */
public record LeadTimeGrid(int min, int max, int step) {
    private static final int LARGEST = 1_000_000;
    private static final int MOST = 30_000;

    /** Checks the ranges. */
    public LeadTimeGrid {
        Check.between("leadTime.min", min, 0, LARGEST);
        Check.between("leadTime.max", max, min, LARGEST);
        Check.between("leadTime.step", step, 1, LARGEST);
        Check.that((max - min) / step < MOST, "leadTime.max", max, "fewerLeadTimes", MOST);
    }

    /** Returns how many lead times there are. */
    public int count() {
        return (max - min) / step + 1;
    }

    /** Returns the lead time at {@code index}, counted from 0. */
    public int at(int index) {
        return min + index * step;
    }

    /** Returns the longest lead time on the grid. */
    public int longest() {
        return at(count() - 1);
    }

    /** Returns the index of the first lead time that is at least {@code wanted}, or of the longest. */
    public int indexAtLeast(double wanted) {
        return (int) Math.max(0, Math.min(count() - 1, Math.ceil((wanted - 1e-9 - min) / step)));
    }
}
