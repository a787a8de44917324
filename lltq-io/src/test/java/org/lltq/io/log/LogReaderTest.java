package org.lltq.io.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lltq.api.Shop;
import org.lltq.io.text.Wording;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;

class LogReaderTest {
    private static final String CLEAN = """
            id,requested,customer,size,promised,outcome,delivered,price
            Q1,2027-03-01,Müller,12.5,2027-03-15,won,2027-03-16,1250.5
            Q2,2027-03-02,spares,4,2027-03-09,lost,,400
            Q3,2027-03-22,spares,8,2027-04-06,open,,12000
            """;

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private LogReading read(Path file, LogOptions options) {
        return LogReader.read(
                file, "log", options, Shop.of(1, 8), message -> warnings.add(Wording.TERMINAL.of(message)));
    }

    private LogReading read(String text, LogOptions options) throws IOException {
        return read(Files.writeString(folder.resolve("log.csv"), text), options);
    }

    private LogReading read(String text) throws IOException {
        return read(text, LogOptions.USUAL);
    }

    private static LogOptions with(List<String> map, String sheet, String dateFormat, String decimal) {
        return LogOptions.of(Map.of(
                "map",
                map,
                "sheet",
                Stream.ofNullable(sheet).toList(),
                "dateFormat",
                Stream.ofNullable(dateFormat).toList(),
                "decimal",
                Stream.ofNullable(decimal).toList()));
    }

    private static String dates(String pattern, Locale locale) {
        return Pattern.compile("2027-\\d\\d-\\d\\d")
                .matcher(CLEAN)
                .replaceAll(date -> '"'
                        + DateTimeFormatter.ofPattern(pattern, locale)
                                .format(LocalDate.parse(date.group()).atTime(17, 30))
                        + '"');
    }

    @Test
    void aCleanRow() throws IOException {
        assertThat(read(CLEAN).log().orders().get(0))
                .isEqualTo(Order.builder()
                        .id("Q1")
                        .customer("Müller")
                        .requested(LocalDate.of(2027, 3, 1))
                        .promised(LocalDate.of(2027, 3, 15))
                        .delivered(LocalDate.of(2027, 3, 16))
                        .route(List.of(Operation.of(12.5)))
                        .price(1250.5)
                        .build());
        assertThat(warnings).isEmpty();
    }

    static Stream<String> savings() {
        List<String> lines = CLEAN.lines().toList();
        return Stream.concat(
                Stream.of(
                                "dd/MM/yyyy",
                                "M/d/yy",
                                "d.M.yyyy",
                                "d-MMM-yy",
                                "MMMM d, yyyy",
                                "EEE, d MMM yyyy",
                                "yyyy/MM/dd",
                                "yyyyMMdd",
                                "yyyy-MM-dd HH:mm:ss.SSS",
                                "yyyy-MM-dd'T'HH:mm:ss'+01:00'",
                                "M/d/yyyy h:mm a")
                        .map(pattern -> dates(pattern, Locale.US)),
                Stream.of(
                        dates("'1'yyMMdd", Locale.US),
                        dates("d. MMMM yyyy", Locale.GERMANY),
                        Pattern.compile("2027-\\d\\d-\\d\\d")
                                .matcher(CLEAN)
                                .replaceAll(date ->
                                        "" + (LocalDate.parse(date.group()).toEpochDay() + 25_569)),
                        CLEAN.replace("\n", "\r\n"),
                        CLEAN.replace("\n", "\r"),
                        CLEAN.replace(',', '\t'),
                        CLEAN.replace(',', '|'),
                        "sep=;\n"
                                + CLEAN.replace(',', ';')
                                        .replace('.', ',')
                                        .replace("1250,5", "1.250,50 €")
                                        .replace("12000", "12.000"),
                        CLEAN.replace("1250.5", "\"$1,250.50\"")
                                .replace("12000", "\"USD 12,000\"")
                                .replace(",4,", ",4 h,")
                                .replace("12.5", "12:30"),
                        CLEAN.replace("12000", "12 000").replace("1250.5", "CHF 1'250.50"),
                        "Quotes, by status\n\n" + CLEAN.replace("\nQ2", "\n,,,,,,,\n\nQ2")
                                + "Total,,,24.5,,,,13650.5\nExported on 1 April 2027\n",
                        CLEAN + ",,,24.5,,,,13650.5\n",
                        CLEAN.replace("\nQ1", "\n,,,(hours),,,,(EUR)\nQ1")
                                .replace("\nQ3", "\n" + lines.get(0) + "\nQ3"),
                        CLEAN.replace(
                                lines.get(0),
                                " Quote # ,REQUEST_DATE,Customer,Size (h),Promised Date,Status,Actual Delivery,Price [EUR]"),
                        CLEAN.replace(",,", ",NULL,")
                                .replace("won", "YES")
                                .replace("lost", "no")
                                .replace("open", "n/a"),
                        CLEAN.replace("won", "1.0")
                                .replace("lost", "0")
                                .replace("open", "")
                                .replace("22,spares", "22, SPARES "),
                        CLEAN.replace(
                                        lines.get(0),
                                        "Order Reference,Order Date,Customer,Order Lines/Hours,Delivery Date,Status,Effective Date,Total")
                                .replace("won", "Sales Order")
                                .replace("lost", "Cancelled")
                                .replace("open", "Quotation Sent"),
                        CLEAN.replace("won", "To Deliver and Bill")
                                .replace("lost", "Expired")
                                .replace("open", "Replied"),
                        CLEAN.replace("12.5", "10").replace("1250.5\n", "1000\n,,,2.5,,,,250.5\n"),
                        CLEAN.replace("12.5", "10").replace("16,1250.5", "10,1000")
                                + "Q1,2027-03-01,Müller,2.5,2027-03-15,won,2027-03-16,250.5\n",
                        String.join("\n", lines.get(0), lines.get(3), lines.get(2), lines.get(1))));
    }

    @ParameterizedTest(name = "saving {index}")
    @MethodSource("savings")
    void savingItAnotherWayChangesNothing(String text) throws IOException {
        LogReading other = read(text);
        assertThat(other.leftOut()).isEmpty();
        assertThat(other.log()).as(text).isEqualTo(read(CLEAN).log());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void anyCommonEncoding(String charset) throws IOException {
        assertThat(read(
                                Files.writeString(folder.resolve("other.csv"), CLEAN, Charset.forName(charset)),
                                LogOptions.USUAL)
                        .log())
                .isEqualTo(read(CLEAN).log());
    }

    @Test
    void aWorkbookWithDateCellsSerialNumbersAndSeveralSheets() throws IOException {
        Path file = folder.resolve("misnamed.csv");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            workbook.newWorksheet("Cover").value(0, 0, "Quotes of 2027");
            Worksheet sheet = workbook.newWorksheet("Data");
            List<String> lines = CLEAN.lines().toList();
            for (int row = 0; row < lines.size(); row++) {
                String[] cells = lines.get(row).split(",");
                for (int column = 0; column < cells.length; column++) {
                    if (cells[column].startsWith("2027")) {
                        sheet.value(row + 2, column, LocalDate.parse(cells[column]));
                        sheet.style(row + 2, column)
                                .format(column == 1 ? "dd.mm.yyyy" : "0")
                                .set();
                    } else if (cells[column].matches("[\\d.]+")) {
                        sheet.value(row + 2, column, Double.valueOf(cells[column]));
                        sheet.style(row + 2, column)
                                .format("[Red]0.00 \"days\"")
                                .set();
                    } else {
                        sheet.value(row + 2, column, cells[column]);
                    }
                }
            }
        }
        assertThat(read(file, LogOptions.USUAL).log()).isEqualTo(read(CLEAN).log());
        assertThat(read(file, with(List.of(), "2", null, null)).rows().read()).isEqualTo(3);
        assertThatThrownBy(() -> read(file, with(List.of(), "Dta", null, null)))
                .hasMessageContaining("Did you mean 'Data'?");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 900));
        assertThatThrownBy(() -> read(file, LogOptions.USUAL)).hasMessageContaining("not a readable xlsx");
    }

    @Test
    void whatIsAmbiguousIsAskedAbout() throws IOException {
        String dates = "requested,size\n01/02/2027,1\n03/04/2027,2\n";
        ReadingLogs.assertRefusal(() -> read(dates)).contains("line 2", "'01/02/2027'", "--date-format");
        assertThat(read(dates, with(List.of(), null, "MM/dd/yyyy", null))
                        .log()
                        .orders()
                        .get(0)
                        .requested()
                        .orElseThrow())
                .isEqualTo("2027-01-02");
        assertThatThrownBy(() -> read("requested,size\n13/02/2027,1\n02/13/2027,2\n"))
                .hasMessageContainingAll("day first", "line 3");
        String numbers = "size;outcome\n1.250;won\n";
        ReadingLogs.assertRefusal(() -> read(numbers)).contains("line 2", "--decimal");
        assertThat(read(numbers, with(List.of(), null, null, "comma"))
                        .log()
                        .orders()
                        .get(0)
                        .hours())
                .isEqualTo(1250);
    }

    @Test
    void everyRowLeftOutIsAccountedFor() throws IOException {
        LogReading reading = read(CLEAN + """
                Q4,Date Not Captured,x,1,2027-05-01,won,,1
                Q5,2027-05-02,x,1,2027-05-01,won,2027-05-01,1
                Q6,2027-05-02,x,-1,2027-05-03,won,,1
                =Q7,2027-05-02,x,1,2027-05-03,maybe,,1
                ,,,3,,,,3
                Q8,2027-02-30,x,1,2027-05-03,won,,1
                Q9,2027-05-02,Smith, Jones,1,2027-05-03,won,,1
                Q10,2027-05-02,x,1,2027-05-03,won,,1,remark
                """);
        assertThat(List.of(reading.rows().read(), reading.rows().used())).containsExactly(11, 4);
        assertThat(reading.leftOut()).flatExtracting(RowAccount.LeftOut::lines).containsExactly(5, 6, 7, 8, 9, 10, 11);
        assertThat(String.join("\n", Wording.TERMINAL.all(reading.account())))
                .contains(
                        "no request date",
                        "promised and delivered before",
                        "'maybe'",
                        "unreadable date",
                        "too many cells");
        assertThat(warnings)
                .satisfiesExactly(
                        first -> assertThat(first).contains("unconfirmed"),
                        word -> assertThat(word).contains("--won maybe"),
                        wide -> assertThat(wide).contains("line 12"));
        reading.rows().writeLeftOut(folder.resolve("out.csv"));
        assertThat(Files.readAllLines(folder.resolve("out.csv")))
                .hasSize(8)
                .anyMatch(line -> line.startsWith("8,") && line.contains(",'=Q7,"));
    }

    @Test
    void aMapOverridesTheUsualHeadings() throws IOException {
        String text = "Quote,Time to Delivery,Part Type,Status,customerID\n300,6,OE,Won,A\n";
        assertThat(read(text).mapping()).containsOnlyKeys(ColumnRole.PRICE, ColumnRole.LEAD_TIME, ColumnRole.OUTCOME);
        assertThat(read(text, with(List.of("customer=part type", "price="), null, null, null))
                        .mapping())
                .containsOnlyKeys(ColumnRole.ID, ColumnRole.CUSTOMER, ColumnRole.LEAD_TIME, ColumnRole.OUTCOME);
        assertThatThrownBy(() -> read(text, with(List.of("size=Quot"), null, null, null)))
                .hasMessageContaining("Did you mean 'Quote'?");
        ReadingLogs.assertRefusal(() -> read("a,b\n1,2\n")).contains("--map requested=HEADING");
    }

    @Test
    void theTimeThatDeliveryTookIsNoPromise() throws IOException {
        LogReading reading = read(
                "Order_Date;Delivery_Date;;Lead_Time_Days\n17/10/2023;25/10/2023;;8\n25/04/2022;05/05/2022;;10\n;;;9,0\n");
        assertThat(reading.mapping()).containsOnlyKeys(ColumnRole.REQUESTED, ColumnRole.DELIVERED);
        assertThat(reading.rows().read()).isEqualTo(2);
    }

    @Test
    void anUnclosedQuoteIsAnErrorAndLosesNoRowsSilently() {
        assertThatThrownBy(() -> read(CLEAN.replace("Q2", "\"Q2"))).hasMessageContainingAll("line 3", "quotation mark");
        assertThatThrownBy(() -> read(CLEAN.replace("Müller", "\"Müller").replace("22,spares", "22,3\" pipe")))
                .hasMessageContainingAll("line 2", "quotation mark");
    }

    @Test
    void limitsAreStatedWhenPassed() throws IOException {
        assertThatThrownBy(() -> read("size\n" + "1\n".repeat(2_000_100))).hasMessageContaining("2,000,000 rows");
        assertThatThrownBy(() -> read("size\n" + ",".repeat(100_001))).hasMessageContaining("100,000 characters");
        Path bomb = folder.resolve("bomb.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(bomb))) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int megabyte = 0; megabyte < 101; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertThatThrownBy(() -> read(bomb, LogOptions.USUAL)).hasMessageContaining("unpacks past the limit");
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ";", "\t"})
    void aTableThatIsTooWideIsRefusedButEmptyColumnsDoNotCount(String separator) throws IOException {
        String start = "id" + separator + "requested";
        String row = "\nA" + separator + "2027-03-01";
        assertThatThrownBy(() -> read(start + (separator + "x").repeat(8000) + row))
                .hasMessageContaining("limit of 1,000 columns");
        assertThat(read(start + separator.repeat(8000) + row).log().orders()).hasSize(1);
    }

    @Test
    void withoutIdsARowThatLacksItsRequestIsNoLineOfAnother() throws IOException {
        LogReading reading = read("requested,delivered,qty\n2027-03-01,2027-03-05,4\n,2027-03-09,6\n");
        assertThat(reading.log().orders().get(0).item().quantity()).hasValue(4);
        assertThat(reading.leftOut()).flatExtracting(RowAccount.LeftOut::lines).containsExactly(3);
    }

    @Test
    void aRepeatedIdThatContradictsItsOrderIsAnotherQuote() throws IOException {
        List<Order> quotes = read(CLEAN
                        + "Q1,2027-03-01,Müller,5,2027-03-15,won,,1\nQ2,2027-03-02,spares,6,2027-03-09,won,,1\nQ3,2027-06-01,x,7,2027-06-09,open,,1\n")
                .log()
                .orders();
        assertThat(quotes)
                .map(quote -> quote.id() + " " + quote.hours())
                .containsExactly("Q1 17.5", "Q2 4.0", "Q2 (2) 6.0", "Q3 8.0", "Q3 (2) 7.0");
        assertThat(quotes.get(0).delivered())
                .as("one line is still to be shipped")
                .isEmpty();
        assertThat(warnings).singleElement().asString().contains("lines 6, 7");
    }

    @Test
    void aUnitInAHeadingCountsAndAQuantityNamedAsHoursIsQuestioned() throws IOException {
        Order quote = read("Work (min),Lead Time [weeks]\n90,\"1,5\"\n")
                .log()
                .orders()
                .get(0);
        assertThat(List.of(quote.hours(), quote.leadDays().orElseThrow())).containsExactly(1.5, 7.5);
        assertThat(warnings).isEmpty();
        read("Qty\n90\n", with(List.of("size=Qty"), null, null, null));
        assertThat(warnings).singleElement().asString().contains("--hours-per-piece");
    }

    @Test
    void aMistypedYearIsPointedOut() throws IOException {
        read("requested,delivered\n" + "2027-03-01,2027-03-05\n".repeat(30) + "2007-03-01,\n2027-03-01,2072-03-05\n")
                .history(Shop.of(1, 8), message -> warnings.add(Wording.TERMINAL.of(message)));
        assertThat(warnings)
                .anyMatch(warning -> warning.matches(".*line 32.*check the year.*"))
                .anyMatch(warning -> warning.matches(".*line 33.*delivered far later.*"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A,2027-03-01,2027-03-03,saw,2,2027-03-19,200\nA,2027-03-01,2027-03-03,plating,,2027-03-19,0\nA,2027-03-01,2027-03-03,mill,8,2027-03-19,800\n",
                "A,2027-03-01,2027-03-03,saw,2,2027-03-19,1000\nA,2027-03-01,2027-03-03,plating,,2027-03-19,1000\nA,2027-03-01,2027-03-03,mill,8,2027-03-19,1000\n",
                "A,2027-03-01,2027-03-03,saw,2,2027-03-19,1000\n,,,plating,,,\n,,,mill,8,,\n",
                "A,2027-03-01,2027-03-03,saw,2,2027-03-04,1000\nA,2027-03-05,,plating,0,2027-03-11,\nA,2027-03-12,,mill,8,2027-03-19,\n"
            })
    void theRowsOfOneOrderAreItsRoute(String rows) throws IOException {
        assertThat(read("id,requested,decided,Work Center,size,delivered,price\n" + rows)
                        .log()
                        .orders())
                .containsExactly(Order.builder()
                        .id("A")
                        .requested(LocalDate.of(2027, 3, 1))
                        .decided(LocalDate.of(2027, 3, 3))
                        .delivered(LocalDate.of(2027, 3, 19))
                        .price(1000)
                        .route(List.of(new Operation("saw", 2), new Operation("plating", 0), new Operation("mill", 8)))
                        .build());
        assertThat(warnings).isEmpty();
    }

    @Test
    void anOrderIsOpenUntilItsLastOperationIsDone() throws IOException {
        assertThat(read("id,requested,workCentre,size,delivered\nA,2027-03-01,saw,2,2027-03-02\nA,2027-03-01,mill,8,\n")
                        .log()
                        .orders()
                        .get(0)
                        .delivered())
                .isEmpty();
    }
}
