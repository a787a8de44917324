package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What an import does to known orders, and how it is previewed and undone. */
class ImportTest extends RunningDesk {
    private static final String HEADINGS = "Quote No,Requested,Hours,Status,Promised\n";

    private static String file(String... statuses) {
        return IntStream.range(0, statuses.length)
                .mapToObj(at -> "Q" + (at + 1) + ",2027-02-26,40," + statuses[at] + ",2027-04-15\n")
                .collect(Collectors.joining("", HEADINGS, ""));
    }

    private List<String> each(String field) throws Exception {
        return column(get("quotes?sort=reference").get("quotes"), field);
    }

    private String undoLast() throws Exception {
        return "changes/" + get("changes?area=imports").at("/changes/0/id") + "/undo";
    }

    @Test
    void anExportHasAByteOrderMarkOnlyOnRequestAndIsReadBackWithIt() throws Exception {
        importing(file("won", "quoted"));
        assertThat(send("GET", "/api/export?bom=true", "").body()).doesNotStartWith("\ufeff");
        patch("quotes/1", "{'note': 'Herr Müller'}");
        String plain = send("GET", "/api/export", "").body();
        String marked = send("GET", "/api/export?bom=true", "").body();
        assertThat(marked).isEqualTo("\ufeff" + plain);
        JsonNode result = importing(marked);
        assertThat(result.get("imported").asInt() + result.get("updated").asInt())
                .isZero();
        assertThat(send("GET", "/api/export", "").body()).isEqualTo(plain);
    }

    @Test
    void aFileCancelsWhatAFileWonEvenIfItHasANote() throws Exception {
        importing(file("won", "quoted", "quoted", "lost"));
        importing(file("won", "won", "quoted", "won"));
        patch("quotes/1", "{'note': 'Ring first'}");
        mark("quotes/3", "won");
        JsonNode result = importing(file("cancelled", "cancelled", "lost", "lost"));
        assertThat(each("status")).containsExactly("cancelled", "cancelled", "won", "won");
        assertThat(column(result.get("kept"), "name")).containsExactly("Q3", "Q4");
    }

    @Test
    void anOrderOnHoldIsNoWorkAheadUntilAFileReleasesIt() throws Exception {
        JsonNode result = importing(file("On Hold", "Credit hold", "Hold released", "In progress"));
        assertThat(result.get("warnings").toString()).contains("on hold", "'Q1', 'Q2'");
        double withTwoHeld = backlog();
        restart("2027-03-01");
        assertThat(each("onHold")).containsExactly("true", "true", "false", "false");
        assertThat(importing(send("GET", "/api/export", "").body())
                        .get("updated")
                        .asInt())
                .isZero();
        patch("quotes/3", "{'onHold': true}");
        importing(file("Released", "Credit hold", "Released", "On hold"));
        assertThat(each("onHold")).containsExactly("false", "true", "true", "true");
        importing(file("Released", "Released", "Released", "Released"));
        patch("quotes/3", "{'onHold': false}");
        assertThat(backlog()).isCloseTo(withTwoHeld + 80, within(1e-6));
    }

    @Test
    void aPreviewListsEveryChangeAndNewOrderAndAnyCanBeRefused() throws Exception {
        importing(file(Collections.nCopies(592, "quoted").toArray(String[]::new)));
        String path = "import?upload="
                + post("uploads", file(Collections.nCopies(594, "lost").toArray(String[]::new)))
                        .get("upload")
                        .asText();
        JsonNode preview = post(path + "&preview=true", "");
        assertThat(preview.get("changes")).hasSize(592);
        assertThat(column(preview.get("additions"), "name")).containsExactly("Q593", "Q594");
        JsonNode result = post(
                path,
                "{'refuse': %s, 'refuseLines': [%s]}"
                        .formatted(
                                column(preview.get("changes"), "id").subList(1, 592), preview.at("/additions/0/line")));
        assertThat(column(result.get("changes"), "name")).containsExactly("Q1");
        assertThat(column(get("quotes?status=lost&sort=reference").get("quotes"), "reference"))
                .containsExactly("Q1", "Q594");
    }

    @Test
    void anImportIsUndoneButForWhatAPersonChangedSince() throws Exception {
        importing(file("quoted", "quoted"));
        importing(file("won", "won", "won", "won"));
        patch("quotes/2", "{'note': 'Ring first'}");
        patch("quotes/3", "{'note': 'Rush'}");
        restart("2027-03-01");
        String undo = undoLast();
        JsonNode effects = post(undo + "?preview=true", "").get("effects");
        assertThat(effects)
                .map(JsonNode::asText)
                .satisfiesExactly(
                        removed -> assertThat(removed).contains("removes", ": 'Q4'."),
                        restored -> assertThat(restored).contains("takes back", ": 'Q1'."),
                        kept -> assertThat(kept).contains("untouched", "'Q2'", "'Q3'"));
        assertThat(state().get("openOrders").asInt()).isEqualTo(4);
        assertThat(post(undo, "").get("effects")).isEqualTo(effects);
        assertThat(state().get("openOrders").asInt()).isEqualTo(2);
        call(409, "POST", undo, "");
        restart("2027-03-01");
        assertThat(each("status")).containsExactly("open", "won", "won");
        assertThat(each("note")).endsWith("Ring first", "Rush");
    }

    @Test
    void undoingAnExportsImportTakesItsListsAlong() throws Exception {
        openPartsShop();
        won("8h");
        String export = send("GET", "/api/export", "").body();
        server.close();
        server = start("new.db", "127.0.0.1", null, "2027-03-01");
        importing(export);
        assertThat(get("desk").get("hasParts").asBoolean()).isTrue();
        post(undoLast(), "");
        assertThat(get("desk").get("hasParts").asBoolean()).isFalse();
        assertThat(backlog()).isZero();
    }
}
