package org.lltq.io.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lltq.api.Shop;
import org.lltq.api.WorkCentre;
import org.lltq.api.Workflow;
import org.lltq.io.text.Units;
import org.lltq.io.text.Wording;
import org.lltq.io.text.WorkParser;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;

/** The part, the quantity, the material date and the durations of outside steps. */
class ItemColumnsTest extends ReadingLogs {
    private static final String PIECES = "id,requested,Qty\nA,2027-03-01,40\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "part,quantity,materialDate",
                "Part #,Order Qty,Material Due",
                "Product Code,Pieces,Material Available Date",
                "Order Lines/Product,Order Lines/Quantity,Material ETA",
                "SKU,Line Item Quantity,material_date",
                "Artikelnummer,Menge,Materialtermin",
                "Référence article,Quantité,Date matière",
                "Código de producto,Cantidad,Fecha de material",
                "品番,数量,材料入荷予定日"
            })
    void theUsualHeadingsGiveAnItemAndNoHours(String headings) {
        LogReading reading = read("id,requested," + headings + "\nA,2027-03-01,007,40,2027-03-15\n");
        assertThat(items(reading)).containsExactly(Item.of("007", 40).withMaterialDate(LocalDate.of(2027, 3, 15)));
        assertThat(first(reading).route()).isEmpty();
        assertThat(reading.toRemember()).isEmpty();
        assertThat(warnings).isEmpty();
    }

    @Test
    void aQuantityIsTheSizeTooWhereTheUserSaysSo() {
        LogReading perPiece = read(PIECES, option("hoursPerPiece", "0.5"));
        assertThat(perPiece.mapping()).containsEntry(ColumnRole.SIZE, "Qty").containsEntry(ColumnRole.QUANTITY, "Qty");
        assertThat(first(perPiece).hours()).isEqualTo(20);
        assertThat(first(perPiece).item()).isEqualTo(Item.of("", 40));
        assertThat(read(PIECES, LogOptions.USUAL.withRemembered(perPiece.toRemember()))
                        .log())
                .isEqualTo(perPiece.log());
        LogReading named = read(PIECES, option("map", "size=Qty"));
        assertThat(first(named).hours()).isEqualTo(40);
        assertThat(first(named).item()).isEqualTo(Item.of("", 40));
    }

    @Test
    void whatAnEarlierReleaseRememberedKeepsItsMeaning() {
        assertThat(hoursUnder(Map.of("map", List.of("size=Qty")))).isEqualTo(40);
        assertThat(hoursUnder(Map.of("map", List.of("size=Qty"), "hoursPerPiece", List.of("0.5"))))
                .isEqualTo(20);
        assertThat(hoursUnder(Map.of("map", List.of("size=Menge"), "hoursPerPiece", List.of("0.5"))))
                .isEqualTo(20);
        assertThat(hoursUnder(Map.of("map", List.of("size=Minutes"), "hoursPerPiece", List.of("0.0167"))))
                .isZero();
    }

    private double hoursUnder(Map<String, List<String>> remembered) {
        return first(read(PIECES, LogOptions.USUAL.withRemembered(remembered))).hours();
    }

    @Test
    void aCellThatCannotBeUsedDoesNotCostTheRow() {
        LogReading reading = read("""
            id,requested,part,quantity,materialDate
            A,2027-03-01,P,0,
            B,2027-03-02,P,-3,31/31/2027
            C,2027-03-03,%s,12 pcs,
            """.formatted("x".repeat(300)));
        assertThat(items(reading))
                .containsExactly(Item.NONE.withPart("P"), Item.NONE.withPart("P"), Item.of("x".repeat(200), 12));
        assertThat(warnings).anySatisfy(warning -> assertThat(warning).contains("line 3", "'-3'", "no quantity"));
    }

    @Test
    void anUnreadablePriceDoesNotCostTheRow() {
        assertThat(read("id,requested,price\nA,2027-03-01,on request\nB,2027-03-02,40.5\n")
                        .log()
                        .orders())
                .map(Order::price)
                .containsExactly(OptionalDouble.empty(), OptionalDouble.of(40.5));
        assertThat(warnings).singleElement().asString().contains("line 2", "'on request'", "no price");
    }

    @Test
    void aDoubtfulQuantityBesideHoursIsReadAsThousands() {
        assertThat(first(read("id;hours;Menge\nA;4;1.500\n")).item().quantity()).hasValue(1500);
        assertThat(warnings).singleElement().asString().contains("'1.500'", "--decimal point");
    }

    @Test
    void operationsRepeatTheItemAndThePriceAndLinesAddUp() {
        LogReading operations = read("""
            id,requested,part,quantity,workCentre,price
            A,2027-03-01,Shaft,40,saw,900
            A,2027-03-01,Shaft,40,mill,900
            """);
        assertThat(items(operations)).containsExactly(Item.of("Shaft", 40));
        assertThat(first(operations).price()).hasValue(900);
        assertThat(items(read("""
            id,requested,part,quantity,material
            A,2027-03-01,Pin,10,steel
            A,2027-03-01,Shaft,25,brass
            ,,Nut,5,steel
            B,2027-03-02,Nut,2,steel
            ,,,42,
            """)))
                .containsExactly(
                        Item.of("Shaft", 40).withAttribute("material", "brass"),
                        Item.of("Nut", 2).withAttribute("material", "steel"));
    }

    @Test
    void anItemThatNumbersTheLinesIsNoPart() {
        assertThat(items(read("id,requested,Item,Qty\nA,2027-03-01,10,4\nA,2027-03-01,20,1\nB,2027-03-02,10,3\n")))
                .containsExactly(Item.of("", 5), Item.of("", 3));
    }

    @Test
    void theWarningSaysWhatStandsInForHours() {
        read(PIECES).history(shop, message -> warnings.add(Wording.TERMINAL.of(message)));
        assertThat(warnings)
                .contains(
                        "log: the file has no hours, so each order's work is judged from its part, quantity and price");
        read("id,requested,hours\nA,2027-03-01,\n")
                .history(shop, message -> warnings.add(Wording.TERMINAL.of(message)));
        assertThat(warnings).contains("log: the file has no hours, so each order counts as one of the usual size");
    }

    private static Shop withOutsideMaterial() {
        Shop plain = Shop.of(1, 20);
        return plain.withWorkflow(plain.workflow()
                .withWorkCentres(
                        List.of(WorkCentre.of("mill", 2, 10), WorkCentre.outside("material", 5)),
                        Workflow.Dispatch.FIRST_COME));
    }

    @Test
    void daysAtAnOutsideCentreAreItsDuration() {
        shop = withOutsideMaterial();
        assertThat(first(read("id,workCentre,size\nA,material,20d\nA,Material,2 weeks\nA,material,3\nA,mill,8\n"))
                        .route())
                .containsExactly(
                        Operation.outside("material", 20),
                        Operation.outside("Material", 10),
                        new Operation("material", 3),
                        new Operation("mill", 8));
    }

    @Test
    void aTypedSizeAtAnOutsideCentreIsItsDuration() {
        WorkParser work = new WorkParser(withOutsideMaterial());
        Map.of("20d", 20.0, "2w", 10.0, "12h", 1.5, "4 hours", 0.5, "0d", 0.0)
                .forEach((size, days) ->
                        assertThat(work.operation("material", size)).isEqualTo(Operation.outside("material", days)));
        assertThat(List.of(work.operation("material", ""), work.operation("material", "0h")))
                .containsOnly(new Operation("material", 0));
        assertThat(work.operation("mill", "1d")).isEqualTo(new Operation("mill", 10));
    }

    @Test
    void aSheetsRowsMakeItemsAndItsSpareColumnsAttributes() throws IOException {
        Shop plating = Shop.of(1, 8)
                .withWorkflow(Workflow.PLAIN.withWorkCentres(
                        List.of(WorkCentre.of("mill", 1, 8), WorkCentre.outside("plating", 3)),
                        Workflow.Dispatch.FIRST_COME));
        List<RequestSheet.Request> requests = RequestSheet.read(
                Files.writeString(folder.resolve("sheet.csv"), """
            id,part,quantity,Material Date,finish,workCentre,hours
            A,Pin,10,,zinc,,
            A,Shaft,30,2027-03-08,zinc,,
            B,Cap,5,,zinc,mill,4
            B,Cap,5,,zinc,plating,10 days
            B,Cap,5,,zinc,plating,3
            C,Nut,,,,,
            """),
                LogOptions.USUAL,
                new Units(Optional.of(plating)),
                warning -> {});
        assertThat(requests)
                .extracting(RequestSheet.Request::item)
                .containsExactly(
                        Item.of("Shaft", 40)
                                .withMaterialDate(LocalDate.of(2027, 3, 8))
                                .withAttribute("finish", "zinc"),
                        Item.of("Cap", 5).withAttribute("finish", "zinc"),
                        Item.NONE.withPart("Nut"));
        assertThat(requests.get(1).rows()).extracting(row -> row.work().size()).containsExactly("4h", "10d", "");
    }
}
