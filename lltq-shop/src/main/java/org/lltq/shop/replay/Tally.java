package org.lltq.shop.replay;

import java.util.List;
import org.lltq.shop.regression.Statistics;

/** The sums of some quotes, from which their {@link Figures} follow. */
final class Tally {
    private int inquiries;
    private int won;
    private int judged;
    private int kept;
    private double leadDays;
    private double revenue;
    private double profit;

    void asked() {
        inquiries++;
    }

    void won(LoggedInquiry inquiry, int lead) {
        won++;
        leadDays += lead;
        revenue += inquiry.price();
        profit += inquiry.earnings();
    }

    void delivered(double daysLate, double penalty) {
        judged++;
        kept += daysLate > 0 ? 0 : 1;
        profit -= penalty;
    }

    double profit() {
        return profit;
    }

    static Figures figures(List<Tally> tallies, double years) {
        double won = Statistics.sum(tallies, tally -> tally.won);
        return new Figures(
                Statistics.sum(tallies, tally -> tally.leadDays) / won,
                won / Statistics.sum(tallies, tally -> tally.inquiries),
                Statistics.sum(tallies, tally -> tally.kept) / Statistics.sum(tallies, tally -> tally.judged),
                Statistics.sum(tallies, tally -> tally.revenue) / years,
                Statistics.sum(tallies, Tally::profit) / years);
    }
}
