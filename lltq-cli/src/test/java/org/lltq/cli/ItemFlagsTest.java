package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lltq.shop.orders.Item;
import picocli.CommandLine;

/** What is ordered, as flags and as columns of a sheet of requests. */
class ItemFlagsTest {
    private static final Path SHOP = Path.of("src/test/resources/formats/v2/scenario.yaml");
    private static final Object[] QUOTE = {"quote", SHOP, "--on", "2027-03-01"};
    private static final Object[] EMPTY_SHOP = {"--backlog", 0, "--reputation", 0};

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("sheet.csv"), text);
    }

    @Test
    void theFlagsMakeAnItem() {
        ItemOptions flags = CommandLine.populateCommand(
                new ItemOptions(),
                "--part",
                "P-7",
                "--quantity",
                "40",
                "--attribute",
                "kg=12.50",
                "--attribute",
                "fit=H7=g6",
                "--material-date",
                "2027-03-08");
        assertThat(flags.item())
                .isEqualTo(Item.of("P-7", 40)
                        .withAttribute("kg", "12.5")
                        .withAttribute("fit", "H7=g6")
                        .withMaterialDate(LocalDate.of(2027, 3, 8)));
        assertThat(ItemOptions.completed(Item.of("Pin", 2).withAttribute("KG", "3"), flags.item()))
                .isEqualTo(flags.item().withPart("Pin").withQuantity(2).withAttribute("kg", "3"));
    }

    @ParameterizedTest
    @CsvSource({
        "--quantity,0,--quantity is 0",
        "--quantity,many,--quantity is 'many'",
        "--attribute,casting,--attribute is 'casting'",
        "--material-date,soon,--material-date is 'soon'",
        "--material-date,2027-03-08,--size is missing",
        "--route,plating=9999d,--route"
    })
    void aMistakeNamesItsFlag(String flag, String value, String words) {
        Run.lltq(QUOTE, EMPTY_SHOP, flag, value).refused(words);
    }

    @Test
    void aSheetWithoutHoursIsAnsweredAsTheFlagsAre() throws IOException {
        Object[] unremembered = {"--set", "log={}", "--json"};
        JsonNode row = Run.lltq(QUOTE, EMPTY_SHOP, unremembered, "--batch", file("id,part,quantity\nA,P-7,4000\n"))
                .json()
                .at("/quotes/0");
        JsonNode typed = Run.lltq(QUOTE, EMPTY_SHOP, unremembered, "--part", "P-7", "--quantity", 4000)
                .json();
        assertThat(row.get("promiseDate").asText())
                .isEqualTo(typed.get("promiseDate").asText())
                .startsWith("2027-");
    }

    @Test
    void aQuoteFromAHistorySaysWhichAttributesItTook() throws IOException {
        Path log = file("id,requested,hours,finish,Invoice\nA,2027-02-01,4,zinc,R1\nB,2027-02-02,4,paint,R2\n");
        Object[] asked = {QUOTE, "--size", "8h", "--orders", log};
        assertThat(Run.printed(asked))
                .contains("Attributes: 'finish'", "No attribute (filled in later: its heading says so): 'Invoice'");
        assertThat(Run.answer(asked).at("/history/attributes")).isEqualTo(Run.parse("[\"finish\"]"));
        assertThat(Run.lltq(asked, "--json", "--attributes", "none").json().at("/history/attributes"))
                .isEmpty();
    }
}
