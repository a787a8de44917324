package org.lltq.report.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lltq.api.Estimate;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.UserText;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.report.layout.Chart;
import org.lltq.report.layout.HtmlReport;
import org.lltq.report.layout.Table;
import org.lltq.shop.replay.Check;
import org.lltq.shop.replay.Figures;
import org.lltq.shop.replay.Variation;
import org.lltq.shop.replay.Worth;

/** A replay, for a person, a program or a browser. */
public record WorthView(Worth worth) {
    private static final String UNKNOWN = "-";
    private static final String RANGES =
            "Lead times are in working days, and sums are for a year. A range holds the long-run figure 19 times in 20, if the replay is true of the shop. It covers chance, and what the log leaves open about the customers and the floor.";

    public Json json(Wording wording) {
        return Json.of(worth.basis())
                .with(
                        "check",
                        Json.of(worth.check())
                                .with("verdict", worth.check().verdict())
                                .with("text", wording.of(verdict())))
                .with("today", worth.rows().stream().findFirst().map(WorthView::json))
                .with(
                        "targets",
                        worth.rowsOf(Variation.Kind.TARGET::equals).stream()
                                .map(WorthView::json)
                                .toList())
                .with(
                        "changes",
                        worth.rowsOf(Variation.Kind::isChange).stream()
                                .map(WorthView::json)
                                .toList())
                .with("findings", wording.json(worth.findings()));
    }

    private static Json json(Worth.Row row) {
        Variation variation = row.variation();
        return Json.of("name", name(variation))
                .with("kind", variation.kind())
                .with("onTimeTarget", variation.kind() == Variation.Kind.TODAY ? Double.NaN : variation.onTimeTarget())
                .with("workCentre", Optional.of(variation.workCentre()).filter(name -> !name.isEmpty()))
                .withAll(Json.of(row.figures()).without("profit"))
                .with("profit", known(row.profit()))
                .with("gainOverToday", known(row.gainOverToday()))
                .with("gainOverPresent", known(row.gainOverPresent()));
    }

    private static Optional<Estimate> known(Estimate sum) {
        return Optional.of(sum).filter(any -> Double.isFinite(sum.value()));
    }

    private static String name(Variation variation) {
        return switch (variation.kind()) {
            case TODAY -> "Today's way";
            case TARGET ->
                variation.onTimeTarget() == 0
                        ? "lltq, without a target"
                        : "lltq, to keep " + Numbers.significant(100 * variation.onTimeTarget(), 3) + "%";
            case MACHINE -> "A machine more at " + variation.workCentre();
            case SHIFT -> "A shift more at " + variation.workCentre();
            case CAPACITY -> "A fifth more capacity";
            case MORE_INQUIRIES -> "A fifth more inquiries";
            case FEWER_INQUIRIES -> "A fifth fewer inquiries";
        };
    }

    private Message verdict() {
        return switch (worth.check().verdict()) {
            case AGREES -> Message.of("replayAgrees");
            case ROUGH -> Message.of("replayRough");
            case FAILS -> Message.of("replayFails");
        };
    }

    private String summary() {
        Worth.Basis basis = worth.basis();
        return "Replayed the " + Numbers.grouped(basis.orders()) + " orders from " + basis.from() + " to " + basis.to()
                + ", with the inquiries around them.";
    }

    private String changesCaption() {
        return "Against "
                + name(new Variation(Variation.Kind.TARGET, worth.basis().onTimeTarget(), ""))
                + ", and before what the change costs:";
    }

    private Table table(Predicate<Variation.Kind> kinds, String gainTitle, Function<Worth.Row, Estimate> gain) {
        String assumed = worth.basis().winCurveAssumed() ? " (assumed)" : "";
        String profit = worth.basis().margin().isPresent() ? "profit" : "sales less penalties";
        Table table = new Table("", "lead time", "won" + assumed, "kept", profit, gainTitle).words(0);
        for (Worth.Row row : worth.rowsOf(kinds)) {
            boolean today = row.variation().kind() == Variation.Kind.TODAY;
            table.add(Table.row(
                    name(row.variation()),
                    cells(row.figures()),
                    range(row.profit(), ""),
                    today ? "" : range(gain.apply(row), "+")));
        }
        return table;
    }

    private Table targets() {
        return table(kind -> !kind.isChange(), "gain over today", Worth.Row::gainOverToday);
    }

    private Table changes() {
        return table(Variation.Kind::isChange, "gain", Worth.Row::gainOverPresent);
    }

    private Table check() {
        Check check = worth.check();
        return new Table("today's way", "lead time", "won", "kept", "revenue")
                .words(0)
                .add(Table.row(
                        "as it happened",
                        cells(check.logged()),
                        money(check.logged().revenue(), "")))
                .add(Table.row(
                        "as replayed",
                        cells(check.replayed()),
                        money(check.replayed().revenue(), "")));
    }

    private static List<String> cells(Figures figures) {
        return List.of(
                Numbers.fixed(figures.leadDays(), 1) + "d", share(figures.shareWon()), share(figures.promisesKept()));
    }

    private static String share(double value) {
        return Double.isNaN(value) ? UNKNOWN : Math.round(100 * value) + "%";
    }

    private static String range(Estimate sum, String plus) {
        return Double.isNaN(sum.value())
                ? UNKNOWN
                : money(sum.value(), plus) + " (" + money(sum.low(), plus) + " to " + money(sum.high(), plus) + ")";
    }

    /** Three digits are more than any of these sums can vouch for. */
    private static String money(double value, String plus) {
        return Double.isNaN(value)
                ? UNKNOWN
                : (value > 0 ? plus : "") + Numbers.grouped(new BigDecimal(value, new MathContext(3)).longValue());
    }

    public String text() {
        String gains = worth.rows().isEmpty()
                ? ""
                : targets() + "\n" + changesCaption() + "\n" + changes() + "\n" + RANGES + "\n\n";
        return summary() + "\n\n" + gains + check() + "\n"
                + Stream.concat(Stream.of(verdict()), worth.findings().stream())
                        .map(finding -> UserText.printable(Wording.TERMINAL.of(finding)) + "\n")
                        .collect(Collectors.joining());
    }

    public HtmlReport page(String shopName) {
        HtmlReport page = new HtmlReport("What it is worth: " + shopName).text(summary());
        page.messages(worth.findings());
        if (!worth.rows().isEmpty()) {
            page.heading("How reliable to be").table(targets()).text(RANGES);
            known(worth.rows().get(0).profit()).ifPresent(any -> page.charts(List.of(tradeOff())));
            page.heading("If the shop changed").text(changesCaption()).table(changes());
        }
        return page.heading("Is the replay true of the shop?").table(check()).text(Wording.PAGE.of(verdict()));
    }

    private Chart tradeOff() {
        Function<Worth.Row, List<Double>> point =
                row -> List.of(100 * row.figures().promisesKept(), row.profit().value());
        return Chart.plot(
                "What reliability costs",
                "promises kept, %",
                "profit a year",
                List.of(
                        Chart.Series.line("lltq", worth.rowsOf(Variation.Kind.TARGET::equals), point),
                        Chart.Series.dot("today's way", point.apply(worth.rows().get(0)))));
    }
}
