package org.lltq.io.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lltq.api.Shop;
import org.lltq.io.text.Wording;
import org.lltq.shop.history.OutcomeResolver;
import org.lltq.shop.orders.Line;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

/** What columns and statuses are taken to mean. */
class MeaningTest {
    private static final LocalDate MARCH = LocalDate.of(2027, 2, 28);

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private LogReading read(String text, LogOptions options) throws IOException {
        return LogReader.read(
                Files.writeString(folder.resolve("log.csv"), text),
                "log",
                options,
                Shop.of(1, 8),
                message -> warnings.add(Wording.TERMINAL.of(message)));
    }

    private LogReading read(String text) throws IOException {
        return read(text, LogOptions.USUAL);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "quoteNumber,requestDate,estimatedHours,promisedDate,actualDeliveryDate,quoteStatus/Won/Lost",
                "Head_QuoteNum,Head_QuoteDate,Line_EstHours,Line_DueDate,Ship_ShipDate,Head_QuoteStatus/won/lost",
                "order.id,order.createdAt,order.hours,order.dueDate,shipment.shippedAt,order.status/approved/lost",
                "quote_no,quote_date,planned_hours,due_date,ship_date,status/accepted/declined",
                "Angebotsnummer,Anfragedatum,Stunden,Liefertermin,Versanddatum,Status/gewonnen/verloren",
                "N° de devis,Date de demande,Heures,Date de livraison prévue,Date d'expédition,Statut/gagné/perdu",
                "Número de pedido,Fecha de pedido,Horas,Fecha prometida,Fecha de envío,Estado/ganado/perdido",
                "Nº do pedido,Data do pedido,Horas,Data prometida,Data de expedição,Situação/aprovado/recusado",
                "Numero ordine,Data ordine,Ore,Data consegna prevista,Data di spedizione,Stato/vinto/perso",
                "Offertenummer,Aanvraagdatum,Uren,Beloofde leverdatum,Verzenddatum,Status/gewonnen/afgewezen",
                "订单号,下单日期,工时,承诺交期,发货日期,状态/成交/丢单",
                "見積番号,見積日,工数,納期,出荷日,ステータス/受注/失注"
            })
    void theUsualWordsOfEachLanguageReadAlike(String words) throws IOException {
        String log = "%s\nA,2027-03-01,4,2027-03-09,2027-03-10,%s\nB,2027-03-02,6,2027-03-12,,%s\n";
        assertThat(read(log.formatted((Object[]) words.split("/"))).log())
                .isEqualTo(read(log.formatted("id,requested,size,promised,delivered,outcome", "won", "lost"))
                        .log());
        assertThat(warnings).isEmpty();
    }

    @Test
    void anOdooExportHasItsOwnDatesItsExpiryAndItsParts() throws IOException {
        LogReading reading = read("""
            Order Reference,Order Date,Creation Date,Expected Date,Delivery Date,Effective Date,Expiration,Delivery Status,Status
            S1,2027-03-03,2027-03-01,2027-03-04,2027-03-15,2027-03-12,2027-03-08,Partially Delivered,Sales Order
            S2,2027-03-02,2027-03-02,2027-03-04,2027-03-16,,2027-03-09,,Quotation Sent
            S3,2027-03-11,2027-03-11,2027-03-13,2027-03-26,,2027-03-18,,Quotation Sent
            """);
        assertThat(reading.profile()).isEqualTo("Odoo");
        assertThat(reading.log().orders().get(0))
                .isEqualTo(Order.builder()
                        .id("S1")
                        .requested(MARCH.plusDays(1))
                        .decided(MARCH.plusDays(3))
                        .promised(MARCH.plusDays(15))
                        .build());
        assertThat(reading.log().orders()).map(Order::outcome).containsExactly(Outcome.WON, Outcome.LOST, Outcome.OPEN);
        assertThat(reading.rows().resolved())
                .map(RowAccount.Resolved::kind)
                .containsExactly(OutcomeResolver.Kind.EXPIRED, OutcomeResolver.Kind.PARTLY_DELIVERED);
        assertThat(warnings).anyMatch(warning -> warning.contains("first part delivered"));
    }

    @Test
    void anErpNextRevisionIsOneQuoteAskedForOnTheFirstDay() throws IOException {
        LogReading reading = read("""
            ID,Date,Amended From,Grand Total,Status,Due Date (Payment Schedule)
            Q1,2027-03-01,,100,Cancelled,2027-04-01
            Q1-1,2027-03-04,Q1,120,Ordered,2027-04-04
            """);
        assertThat(reading.profile()).isEqualTo("ERPNext");
        assertThat(reading.log().orders())
                .containsExactly(Order.builder()
                        .id("Q1-1")
                        .requested(MARCH.plusDays(1))
                        .price(120)
                        .build());
    }

    @Test
    void linesKeepTheirOwnPromisesAndDeliveries() throws IOException {
        Order order = read("""
            id,requested,size,promised,delivered
            A,2027-03-01,4,2027-03-05,2027-03-04
            A,2027-03-01,6,2027-03-19,
            """).log().orders().get(0);
        assertThat(order.delivered()).isEmpty();
        assertThat(order.lines())
                .containsExactly(
                        new Line(4, Optional.of(MARCH.plusDays(5)), Optional.of(MARCH.plusDays(4))),
                        new Line(6, Optional.of(MARCH.plusDays(19)), Optional.empty()));
    }

    @Test
    void openIsWorkAmongOrdersAndUndecidedAmongQuotes() throws IOException {
        String rows = ",Date,Status\n1,2027-03-01,Open\n";
        assertThat(read("Sales Order" + rows).log().orders())
                .map(Order::outcome)
                .containsExactly(Outcome.WON);
        assertThat(read("Quote No" + rows).log().orders()).map(Order::outcome).containsExactly(Outcome.OPEN);
        assertThat(warnings).singleElement().asString().endsWith("--open Open");
    }

    @Test
    void aWarningNamesTheFlagOfEachAnswerUncut() throws IOException {
        read("Request Date,Order Date\n2027-03-01,2027-03-04\n");
        assertThat(warnings.get(1)).contains("--map requested='Request Date'", "--map requested='Order Date'");
        String heading = "The day on which the drawing came in from the customer's own buying office";
        read("size," + heading + "\n4,2027-03-01\n");
        assertThat(warnings)
                .anyMatch(warning ->
                        warning.contains("--map requested='The day") && warning.contains("own buying office'"));
    }

    @Test
    void theCellsTellDaysFromADate() throws IOException {
        assertThat(read("Prazo de entrega,Horas\n2027-03-09,4\n").mapping())
                .containsOnlyKeys(ColumnRole.PROMISED, ColumnRole.SIZE);
        assertThat(read("Prazo de entrega,Horas\n6,4\n").mapping())
                .containsOnlyKeys(ColumnRole.LEAD_TIME, ColumnRole.SIZE);
    }

    @Test
    void aFileWithoutHeadingsIsToldSo() {
        assertThatThrownBy(() -> read("Q1,2027-03-01,4,won\nQ2,2027-03-02,6,lost\n"))
                .hasMessageContaining("has no headings");
    }

    @Test
    void whatIsRememberedAppliesOnlyUnderTheSameHeadings() throws IOException {
        String log = "In,Stk,Status\n01/03/2027,10,GO\n";
        LogReading first = read(
                log,
                LogOptions.of(Map.of(
                        "map",
                        List.of("requested=In", "size=Stk"),
                        "hoursPerPiece",
                        List.of("0.5"),
                        "dateFormat",
                        List.of("dmy"),
                        "won",
                        List.of("GO"))));
        LogOptions later = LogOptions.USUAL.withRemembered(first.toRemember());
        assertThat(read(log, later).log()).isEqualTo(first.log());
        assertThat(first.log().orders().get(0).hours()).isEqualTo(5);
        assertThat(read("requested,hours\n2027-03-01,10\n", later)
                        .log()
                        .orders()
                        .get(0)
                        .hours())
                .isEqualTo(10);
    }
}
