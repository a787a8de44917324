package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A quote with several quantities or dates, from recording it to its letter. */
class OptionsTest extends RunningDesk {
    private static final String BREAKS = "'part': 'SHAFT', 'quantities': [10, 100, 500], 'price': 400";

    @BeforeEach
    void open() throws Exception {
        openPartsShop();
    }

    private List<String> options(String quote, String field) throws Exception {
        return column(get(quote).get("options"), field);
    }

    private String letter(String quote) throws Exception {
        return get(quote + "/letter").get("text").asText();
    }

    @ParameterizedTest
    @ValueSource(strings = {"'option': 3", "'quantity': 500"})
    void theQuantityThatIsTakenIsBookedWithItsOwnPriceWorkAndDate(String choice) throws Exception {
        String quote = quoted(BREAKS);
        JsonNode offered = get(quote).at("/options/2");
        assertThat(options(quote, "promiseDate")).isSorted();

        JsonNode order = patch(quote, "{'status': 'won', " + choice + "}");

        assertThat(List.of(order.get("quantity").asDouble(), order.get("price").asDouble(), backlog()))
                .containsExactly(500.0, 20_000.0, 101.5);
        assertThat(List.of(order.get("promiseDate"), order.get("firstPromiseDate")))
                .containsOnly(offered.get("promiseDate"));
        assertThat(order.get("statedOnTimeProbability")).isEqualTo(offered.get("onTimeProbability"));
        assertThat(options(quote, "taken")).containsExactly("false", "false", "true");
        assertThat(letter(quote)).contains("500 x SHAFT: 20,000.00").doesNotContain("400.00", "if you order by");
        assertThat(post(quote + "/undo", "").get("quantity").asInt()).isEqualTo(10);
    }

    @Test
    void typedHoursAreScaledToTheQuantityTaken() throws Exception {
        assertThat(patch(quoted("'size': '2h', 'quantities': [10, 40]"), "{'status': 'won', 'option': 2}")
                        .get("sizeHours")
                        .asDouble())
                .isEqualTo(8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"'option': 2", "'promiseDate': '2027-03-31'"})
    void anotherDateThatIsTakenIsTheFirstPromise(String choice) throws Exception {
        String quote = quoted("'size': '8h', 'otherDates': ['2027-03-31']");
        mark(quote, "won");

        assertThat(patch(quote, "{'status': 'won', " + choice + "}")
                        .get("firstPromiseDate")
                        .asText())
                .isEqualTo("2027-03-31");
    }

    @Test
    void anOptionThatDoesNotExistOrIsNotWonIsRefused() throws Exception {
        String quote = quoted(BREAKS);

        assertThat(call(400, "PATCH", quote, "{'status': 'won', 'option': 4}")
                        .get("detail")
                        .asText())
                .contains("from 1 to 3");
        call(400, "PATCH", quote, "{'option': 2}");
    }

    @Test
    void morePiecesAreNotSoonerThanADatePickedByHand() throws Exception {
        String quote = quoted(BREAKS + ", 'promiseDate': '2027-03-15'");
        assertThat(options(quote, "promiseDate")).hasSize(3).isSorted().startsWith("2027-03-15");

        patch(quote, "{'promiseDate': '2027-04-14'}");

        assertThat(options(quote, "promiseDate")).containsExactly("2027-04-14", "2027-04-14", "2027-04-14");
    }

    @Test
    void aFreshDateCarriesThroughToEveryOption() throws Exception {
        String quote = quoted(BREAKS + ", 'otherDates': ['2027-03-24']");
        List<String> before = options(quote, "promiseDate");
        moveTo("2027-03-15");

        patch(quote, "{'freshDate': true}");

        assertThat(options(quote, "promiseDate"))
                .isEqualTo(before.stream()
                        .map(day -> LocalDate.parse(day).plusWeeks(2).toString())
                        .toList());
        assertThat(get(quote + "/letter").get("on").asText()).isEqualTo("2027-03-15");
    }

    @Test
    void aNewPriceCarriesThroughAndEachPriceCanBeSet() throws Exception {
        String quote = quoted(BREAKS + ", 'otherDates': ['2027-03-24']");
        patch(quote, "{'price': 500}");
        assertThat(options(quote, "price")).containsExactly("500.0", "500.0", "5000.0", "25000.0");

        patch(quote, "{'options': [{'quantity': 10}, {'quantity': 500, 'price': 9000}, {'quantity': 1, 'price': 99}]}");

        assertThat(options(quote, "price")).containsExactly("99.0", "500.0", "9000.0");
        assertThat(letter(quote))
                .contains("1 piece: 99.00", "10 pieces: 500.00", "500 pieces: 9,000.00")
                .doesNotContain("100 pieces");
        assertThat(get(quote + "/history").get("undoes").asText()).contains("500 pieces by");
    }

    @Test
    void anotherPartBringsItsRouteAndItsMaterialToEveryOption() throws Exception {
        call(
                200,
                "PUT",
                "parts",
                "{'name': 'HUB', 'materialDays': 10, 'operations': [{'workCentre': 'mill', 'hoursPerPiece': 0.2}]}");
        String quote = quoted(BREAKS);
        LocalDate before = LocalDate.parse(options(quote, "promiseDate").get(2));

        assertThat(patch(quote, "{'part': 'HUB'}").get("materialDays").asInt()).isEqualTo(10);

        assertThat(LocalDate.parse(options(quote, "promiseDate").get(2))).isAfter(before.plusWeeks(1));
        assertThat(patch(quote, "{'status': 'won', 'option': 3}")
                        .at("/operations/0/workCentre")
                        .asText())
                .isEqualTo("mill");
        assertThat(patch(quote, "{'part': 'SHAFT'}").get("materialDays").isNull())
                .isTrue();
    }

    @Test
    void aForbiddenDateIsOnlyPromisedWhenThatIsAskedFor() throws Exception {
        String asked = "{'customer': 'oem', 'size': '80h', 'otherDates': ['2027-03-03']";
        JsonNode quote = post("quotes", asked + "}");
        assertThat(quote.at("/warnings/0").asText()).contains("3 Mar 2027 is not on the quote");
        assertThat(letter("quotes/1")).doesNotContain("ship on Wed 3 Mar");

        assertThat(post("quotes", asked + ", 'evenIfRisky': true}")
                        .at("/warnings/0")
                        .asText())
                .contains("is on the quote, though");
        assertThat(letter("quotes/2")).contains("ship on Wed 3 Mar");
    }

    @Test
    void aWishThatTransitPutsInThePastIsAnsweredInWords() throws Exception {
        call(200, "PUT", "customers", "{'name': 'Far', 'transitDays': 5, 'promised': 'arrival'}");

        JsonNode answer = post("inquiries", "{'customerName': 'Far', 'size': '8h', 'wishedDate': '2027-03-03'}");

        assertThat(answer.at("/noteCodes/0").asText()).isEqualTo("wishRefused");
        assertThat(answer.at("/notes/0").asText()).contains("leaves no time").doesNotContain("Feb");
    }

    @Test
    void aLineWithoutAPriceLeavesNoTotal() throws Exception {
        String quote = quoted("'part': 'SHAFT', 'quantity': 10, 'price': 400");

        patch(quote, "{'lines': [{'part': 'SHAFT', 'quantity': 10, 'price': 400}, {'part': 'Pin', 'size': '2h'}]}");

        assertThat(get(quote).get("price").isNull()).isTrue();
        assertThat(letter(quote)).contains("400.00").doesNotContain("Total");
    }

    @Test
    void aRemarkBesideTheHoursStaysInTheShop() throws Exception {
        String quote = quoted("'operations': [{'size': '8h', 'description': 'awkward customer'}]");

        assertThat(get(quote + "/letter").toString()).doesNotContain("awkward");
    }

    @Test
    void aMovedPromiseHasALetterThatTheHistoryNotes() throws Exception {
        String order = quoted("'part': 'SHAFT', 'quantity': 10, 'promiseDate': '2027-03-10'");
        mark(order, "won");
        moveTo("2027-03-08");
        patch(order, "{'promiseDate': '2027-03-19'}");

        post(order + "/letter", "");
        post(order + "/letter", "");

        assertThat(letter(order))
                .contains(
                        "New date for order 1 for oem, Mon 8 Mar 2027",
                        "cannot keep the date of Wed 10 Mar 2027",
                        "ship on Fri 19 Mar 2027.")
                .doesNotContain("if you order by");
        assertThat(column(get(order + "/history").get("history"), "words"))
                .containsOnlyOnce("The letter with the new date, Fri 19 Mar 2027, was printed or copied.");
        assertThat(get(order + "/history").get("undoes").asText()).contains("changed from Wed 10 Mar 2027");
    }

    @Test
    void anExportCarriesTheOptions() throws Exception {
        String quote = quoted(BREAKS + ", 'otherDates': ['2027-03-24']");
        JsonNode options = get(quote).get("options");
        String export = send("GET", "/api/export", "").body();
        server.close();
        server = start("other.db", "127.0.0.1", null, "2027-03-01");

        importing(export);

        assertThat(get(quote).get("options")).hasSize(4).isEqualTo(options);
        assertThat(patch(quote, "{'status': 'won', 'option': 4}")
                        .get("sizeHours")
                        .asDouble())
                .isEqualTo(101.5);
    }

    @Test
    void theBookSortsReferencesAsPeopleCount() throws Exception {
        for (String reference : List.of("10", "2", "", "1", "A-100", "A-9")) {
            quoted("'size': '1h', 'reference': '" + reference + "'");
        }

        assertThat(column(get("quotes?sort=reference").get("quotes"), "reference"))
                .containsExactly("1", "2", "10", "A-9", "A-100", "null");
        assertThat(column(get("quotes?sort=reference&offset=1&limit=1").get("quotes"), "reference"))
                .containsExactly("2");
    }

    @Test
    void anAddedQuantityCostsNoMoreAPieceThanTheNextSmaller() throws Exception {
        String quote = quoted(BREAKS);

        patch(quote, "{'options': [{'quantity': 10}, {'quantity': 100}, {'quantity': 50, 'price': 850}]}");

        assertThat(options(quote, "price")).containsExactly("400.0", "850.0", "1700.0");
        assertThat(patch(quote, "{'quantity': 12}").get("warnings").toString()).contains("price is still 400");
    }

    @Test
    void anotherPartBringsItsUsualMaterial() throws Exception {
        for (String part : List.of("SHAFT", "SHAFT", "HUB", "HUB")) {
            quoted("'part': '%s', 'size': '2h', 'attributes': {'Material': '%s'}"
                    .formatted(part, part.equals("HUB") ? "casting" : "bar"));
        }

        assertThat(patch("quotes/1", "{'part': 'HUB'}")
                        .at("/attributes/Material")
                        .asText())
                .isEqualTo("casting");
    }

    @Test
    void aReasonSpellsDatesAsThePageDoes() throws Exception {
        assertThat(post("inquiries", "{'customer': 'oem', 'size': '8h', 'promiseDate': '2027-03-31'}")
                        .get("reason")
                        .asText())
                .contains("Mar 2027")
                .doesNotContainPattern("\\d-\\d\\d-|\\dd\\)");
    }
}
