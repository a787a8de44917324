package org.lltq.engine.solve;

import org.lltq.engine.model.Model;

/** Measures how far the optimal choices of a column are ahead of their rivals. */
final class Lead {
    private Lead() {}

    /** Returns the least (gain of the choice − gain of a rival) / the larger slope, for the optimum in {@code space}. */
    static double least(Model model, int level, double[] continuation, Workspace space) {
        double[] bracket = new double[model.leads];
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < model.classes; k++) {
            space.brackets.select(continuation, level, k);
            for (int work = model.minSize; work <= model.cap + model.maxSize; work++) {
                if (model.firstAllowed[work] < model.leads) {
                    least = leastForWork(model, level, continuation, space, k, work, bracket, least);
                }
            }
        }
        return least;
    }

    private static double leastForWork(
            Model model,
            int level,
            double[] continuation,
            Workspace space,
            int k,
            int work,
            double[] bracket,
            double leastSoFar) {
        int first = model.firstAllowed[work];
        int safe = Math.max(first, model.firstSafe[work]);
        int last = Math.max(safe, model.leastWanted[k]);
        int smallest = Math.max(model.minSize, work - model.cap);
        double[] slope = model.patience[k];
        double least = leastSoFar;
        for (int size = smallest; size <= Math.min(model.maxSize, work); size++) {
            if (size == smallest || model.published) {
                space.brackets.fill(
                        model.wonRow(size, work - size),
                        work - model.leadTime.at(first),
                        model.leadTime.step(),
                        bracket,
                        first,
                        safe);
                bracket[last] = bracket[safe];
            }
            int state = model.indexInColumn(k, work - size, size);
            int choice = space.choices[state];
            double gain = space.gains[state];
            double ownSlope = choice == Model.DECLINE ? 0 : slope[choice];
            double margin = model.revenue[k] * size - continuation[level * model.stride + work - size];
            if (model.mayDecline && gain < least * ownSlope) {
                least = gain / ownSlope;
            }
            for (int rival = first; rival <= last; rival = rival == safe && last > safe ? last : rival + 1) {
                double ahead = gain - slope[rival] * (margin + bracket[rival]);
                double scale = rival < choice || choice == Model.DECLINE ? slope[rival] : ownSlope;
                if (ahead < least * scale && rival != choice) {
                    least = ahead / scale;
                }
            }
        }
        return least;
    }
}
