package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lltq.api.Shop;
import org.lltq.io.LogFiles;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;

/** Parts, quantities, attributes and outside steps on their way through the routes, the book and its export. */
class ItemsTest extends RunningDesk {
    private static final String ITEM =
            "'part': 'P-7', 'quantity': 40.0, 'materialDate': '2027-03-08', 'attributes': {'material': 'casting', 'kg': 12.5, 'zone': '007'}";

    private String record(String fields) throws Exception {
        return "quotes/"
                + call(201, "POST", "quotes", "{'customer': 'oem', " + fields + "}")
                        .get("id");
    }

    private static JsonNode json(String text) throws Exception {
        return JSON.readTree(text.replace('\'', '"'));
    }

    private JsonNode item(String order) throws Exception {
        return ((ObjectNode) get(order)).retain("part", "quantity", "materialDate", "attributes");
    }

    private void withOutsideMaterial() {
        shop = shopWith("shop.workCentres=[{name: saw}, {name: mill}, {name: material, outside: 5d}]");
        restart("2027-03-01");
    }

    @Test
    void anItemIsKeptSearchedAndListed() throws Exception {
        String order = record(ITEM);
        quote("8h");
        restart("2027-03-01");
        assertThat(item(order)).isEqualTo(json("{" + ITEM + "}"));
        assertThat(get(order).get("sizeHours").isNull()).isTrue();
        assertThat(get("quotes?q=p-7+CASTING").get("total").asInt()).isEqualTo(1);
        assertThat(get("quotes?q=forging").get("total").asInt()).isZero();
        assertThat(get("desk").get("attributes")).isEqualTo(json("['kg', 'material', 'zone']"));
    }

    @Test
    void aRepeatMustAskForTheSameItem() throws Exception {
        String asked = "{'customer': 'oem', 'reference': 'R', 'size': '8h', " + ITEM + "}";
        call(201, "POST", "quotes", asked);
        call(200, "POST", "quotes", asked.replace("'kg': 12.5", "'KG': '12.50'"));
        for (String part : List.of("P-7", "casting")) {
            call(409, "POST", "quotes", asked.replace(part, "other"));
        }
        call(409, "POST", "quotes", asked.replace("40.0", "41"));
    }

    @Test
    void eachFactIsChangedClearedAndTakenBack() throws Exception {
        String order = record(ITEM);
        call(
                200,
                "PATCH",
                order,
                "{'quantity': 50, 'materialDate': null, 'attributes': {'Material': 'bar', 'kg': null}}");
        assertThat(item(order))
                .isEqualTo(
                        json(
                                "{'part': 'P-7', 'quantity': 50.0, 'materialDate': null, 'attributes': {'material': 'bar', 'zone': '007'}}"));
        assertThat(get(order + "/history").at("/history/0/words").asText())
                .startsWith("Quoted 40 of 'P-7' with a promise");
        assertThat(get(order + "/history").at("/history/1/words").asText())
                .isEqualTo("Quantity changed from 40 to 50. Material date removed. Attribute 'kg' removed. "
                        + "Attribute 'material' changed from 'casting' to 'bar'.");
        call(200, "POST", order + "/undo", "");
        assertThat(item(order)).isEqualTo(json("{" + ITEM + "}"));
        call(200, "PATCH", order, "{'part': null, 'quantity': null, 'materialDate': null, 'attributes': null}");
        assertThat(item(order))
                .isEqualTo(json("{'part': null, 'quantity': null, 'materialDate': null, 'attributes': {}}"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'quantity': 0 | quantity is 0",
                "'quantity': 'many' | quantity is 'many'",
                "'materialDate': 'soon' | materialDate is 'soon'",
                "'attributes': ['a'] | attributes is a list",
                "'attributes': {'a': {'b': 1}} | attributes.a is a mapping",
                "'attributes': {'a': 1, 'A': 2} | 'A' is given twice",
                "'attributes': {' ': 1} | has no name"
            })
    void aMistakeIsNamed(String field, String words) throws Exception {
        assertThat(call(400, "POST", "inquiries", "{'customer': 'oem', " + field + "}")
                        .get("detail")
                        .asText())
                .contains(words);
    }

    @Test
    void aFileFillsInAndUpdatesButLeavesEditsAndHours() throws Exception {
        String order = record("'reference': 'A', 'size': '8h', 'quantity': 5");
        record("'size': '1h', 'attributes': {'finish': 'zinc'}");
        call(200, "PATCH", order, "{'quantity': 6, 'price': 900}");
        JsonNode done = importing("id,requested,outcome,part,quantity,finish\nA,2027-03-01,open,P-7,500,paint\n");
        assertThat(item(order))
                .isEqualTo(json(
                        "{'part': 'P-7', 'quantity': 6.0, 'materialDate': null, 'attributes': {'finish': 'paint'}}"));
        assertThat(get(order).get("sizeHours").asDouble()).isEqualTo(8);
        assertThat(done.at("/kept/0/words").asText()).contains("Quantity changed from 6 to 500");
        assertThat(done.get("attributes")).isEqualTo(json("['finish']"));
    }

    @Test
    void quotesWithoutIdsOrHoursAreToldApartByTheirItems() throws Exception {
        importing("requested,outcome,part,quantity\n2027-02-01,open,Pin,5\n2027-02-01,open,Nut,9\n");
        JsonNode done = importing("requested,outcome,part,quantity\n2027-02-01,open,Cap,2\n2027-02-01,lost,Nut,9\n");
        assertThat(done.get("imported").asInt()).isEqualTo(1);
        assertThat(get("quotes?status=lost").get("quotes").findValuesAsText("part"))
                .containsExactly("Nut");
    }

    @Test
    void aFileWhoseQuantitiesWereOnceTakenAsHoursIsNotImportedTwice() throws Exception {
        importing("requested,outcome,hours\n2027-02-01,open,5\n");
        for (int again = 0; again < 2; again++) {
            assertThat(importing("requested,outcome,Qty\n2027-02-01,open,5\n")
                            .get("imported")
                            .asInt())
                    .isZero();
        }
        assertThat(get("quotes/1").get("quantity").asDouble()).isEqualTo(5);
    }

    @Test
    void anOutsideStepKeepsItsDuration() throws Exception {
        withOutsideMaterial();
        String steps = "'operations': [{'workCentre': 'material', 'size': '4w'}, {'workCentre': 'mill', 'size': '8h'}]";
        String order = record("'reference': 'A', 'quantity': 1, " + steps.replace(", 'size': '8h'", ""));
        importing("id,requested,outcome,workCentre,hours\nA,2027-03-01,open,material,\nA,2027-03-01,open,mill,10\n");
        call(200, "PATCH", order, "{'size': '12h'}");
        call(200, "POST", "routes", "{'name': 'Cast', " + steps + "}");
        restart("2027-03-01");
        assertThat(get(order).get("operations").findValuesAsText("outsideDays")).containsExactly("20.0", "null");
        assertThat(get(order + "/history").at("/history/2/words").asText())
                .isEqualTo("Work changed from material 20 d + mill 10 h to material 20 d + mill 12 h.");
        assertThat(get("routes").at("/routes/0/operations/0/outsideDays").asDouble())
                .isEqualTo(20);
    }

    @Test
    void aRouteWithoutHoursKeepsItsCentresWhenItGetsSome() throws Exception {
        withOutsideMaterial();
        String order = record(ITEM);
        call(
                200,
                "PATCH",
                order,
                "{'operations': [{'workCentre': 'saw'}, {'workCentre': 'material'}, {'workCentre': 'mill'}]}");
        assertThat(call(200, "PATCH", order, "{'size': '10h'}")
                        .get("operations")
                        .findValuesAsText("sizeHours"))
                .containsExactly("5.0", "0.0", "5.0");
    }

    @Test
    void theExportGivesTheSameItemsToAReaderAndToANewBook() throws Exception {
        withOutsideMaterial();
        Map<String, String> awkward = Map.of(
                "price",
                "high",
                "Valid Till",
                "n/a",
                "Salesperson",
                "=1+1",
                "Sales Team",
                "a,b",
                "=cmd",
                "-3",
                "kg",
                "1.234");
        String order = record("'part': '-', 'quantity': 40, 'attributes': " + JSON.writeValueAsString(awkward)
                + ", 'operations': [{'workCentre': 'material', 'size': '20d'}, {'workCentre': 'mill', 'size': '8h'}]");
        String other = record(ITEM);
        List<JsonNode> before = List.of(item(order), item(other));
        String csv = send("GET", "/api/export", "").body();
        assertThat(csv.lines().findFirst().orElseThrow())
                .contains(",part,quantity,materialDate,")
                .endsWith(OrderFieldsTest.plainFields().map(Named::getName).collect(Collectors.joining(",", ",", ","))
                        + "'=cmd,kg,material,attribute:price,Sales Team,Salesperson,attribute:Valid Till,zone");
        assertThat(csv).contains(",'=1+1,");
        Path file = Files.writeString(folder.resolve("export.csv"), csv);
        List<Order> read = LogFiles.read(file, Shop.of(1, 8), warning -> {}).orders();
        Item first = read.get(0).item();
        assertThat(first).isEqualTo(new Item("-", Item.of("", 40).quantity(), Item.NONE.materialDate(), awkward));
        assertThat(read.get(0).route()).containsExactly(Operation.outside("material", 20), new Operation("mill", 8));
        assertThat(read.get(1).item().attributes())
                .isEqualTo(Map.of("material", "casting", "kg", "12.5", "zone", "007"));
        assertThat(importing(csv).get("updated").asInt()).isZero();
        server.close();
        server = start("new.db", "127.0.0.1", null, "2027-03-01");
        importing(csv);
        assertThat(List.of(item(order), item(other))).isEqualTo(before);
        assertThat(send("GET", "/api/export", "").body()).isEqualTo(csv);
    }
}
