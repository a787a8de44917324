package org.lltq.io.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Shop;
import org.lltq.io.LogFiles;

class WorkbooksTest {
    private static final List<String> EXPECTED = List.of(
            "1 [id, day, work, note]", "2 [A, 2027-03-01, 1.5 h, a & b]", "3 [\u200bA, 2027-03-02T12:00, 30 h]");

    @TempDir
    Path folder;

    private static List<String> rows(Path file) {
        List<String> rows = new ArrayList<>();
        Sheets.open(
                        file,
                        "book",
                        new Sheets.Choice(
                                Optional.empty(),
                                Optional.empty(),
                                Optional.empty(),
                                Optional.empty(),
                                List::size,
                                row -> false),
                        warning -> {},
                        question -> {})
                .read((line, cells) -> rows.add(line + " " + cells));
        return rows;
    }

    private Path zip(Map<String, String> parts) throws IOException {
        Path file = folder.resolve("book");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file;
    }

    private Path xlsx(String properties, String rows, String after) throws IOException {
        return zip(Map.of(
                "_rels/.rels",
                        "<Relationships><Relationship Id='a' Type='x/officeDocument' Target='/b/main.xml'/></Relationships>",
                "b/_rels/main.xml.rels",
                        "<Relationships><Relationship Id='1' Type='x/worksheet' Target='my%20sheet.xml'/><Relationship Id='2' Type='x/styles' Target='../s.xml'/></Relationships>",
                "b/main.xml",
                        "<workbook xmlns:r='r'>" + properties
                                + "<sheets><sheet name='S' r:id='1'/></sheets></workbook>",
                "s.xml",
                        "<s><numFmt numFmtId='164' formatCode='[h]:mm'/><numFmt numFmtId='165' formatCode='00000'/><cellXfs><xf/><xf numFmtId='22'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs></s>",
                "b/my sheet.xml",
                        "<x:worksheet xmlns:x='x'><x:sheetData>" + rows + "</x:sheetData>" + after + "</x:worksheet>"));
    }

    private Path ods(String rows) throws IOException {
        return zip(Map.of("content.xml", "<document><table name='S'>" + rows + "</table></document>"));
    }

    private static String each(String before, String after, String... texts) {
        return Stream.of(texts).map(text -> before + text + after).collect(Collectors.joining());
    }

    @Test
    void xlsxWithUnusualPartsRunsEscapesAndErrors() throws IOException {
        assertThat(rows(xlsx(
                        "",
                        "<row>" + each("<c t='inlineStr'><is><t>", "</t></is></c>", "id", "day", "work", "note") + """
            </row><row><c t='str'><f>X1</f><v>A</v></c><c s='1'><v>46447</v></c><c s='2'><v>0.0625</v></c>
            <c t='inlineStr'><is><r><t>a_x0020_</t></r><r><t>&amp; b</t></r><rPh><t>guide</t></rPh></is></c></row>
            <row r='3'><c r='B3' s='1'><v>46448.5</v></c><c t='d'><v>PT30H</v></c><c t='e'><v>#SPILL!</v></c></row>
            """,
                        "<x:mergeCell ref='A2:A3'/>")))
                .isEqualTo(EXPECTED);
        assertThat(rows(xlsx("<workbookPr date1904='true'/>", "<row><c s='1'><v>44985</v></c></row>", "")))
                .containsExactly("1 [2027-03-01]");
    }

    @Test
    void ods() throws IOException {
        assertThat(rows(ods("<table-row>"
                        + each("<table-cell value-type='string'><p>", "</p></table-cell>", "id", "day", "work", "note")
                        + """
            <table-cell number-columns-repeated='16000'/></table-row>
            <table-row><table-cell number-rows-spanned='2'><p>A</p></table-cell><table-cell value-type='date' date-value='2027-03-01'><p>1/3</p></table-cell>
            <table-cell value-type='time' time-value='PT01H30M00S'/><table-cell><annotation><p>remark</p></annotation><p>a<s/><span>&amp;</span> b</p></table-cell></table-row>
            <table-row><covered-table-cell/><table-cell value-type='date' date-value='2027-03-02T12:00'/><table-cell value-type='time' time-value='PT30H'/></table-row>
            <table-row number-rows-repeated='1048000'><table-cell number-columns-repeated='1024'/></table-row>
            """)))
                .isEqualTo(EXPECTED);
    }

    @Test
    void xlsPassesOverAHiddenSheet() throws IOException {
        Path file = xls(old -> {
            HSSFWorkbook book = old.getWorkbook();
            old.createRow(0).createCell(9).setCellValue("hidden");
            HSSFSheet sheet = book.createSheet("new");
            book.setActiveSheet(1);
            book.setSheetHidden(0, true);
            Object[][] cells = {{"id", "day", "work", "note"}, {"A", 46447.0, 0.0625, "a & b"}, {"", 46448.5, 1.25}};
            for (int row = 0; row < cells.length; row++) {
                sheet.createRow(row);
                for (int column = 0; column < cells[row].length; column++) {
                    HSSFCell cell = sheet.getRow(row).createCell(column);
                    if (cells[row][column] instanceof Double number) {
                        cell.setCellValue(number);
                        cell.setCellStyle(book.createCellStyle());
                        cell.getCellStyle()
                                .setDataFormat(book.createDataFormat().getFormat(column == 1 ? "d.m.yy" : "[h]:mm"));
                    } else {
                        cell.setCellValue((String) cells[row][column]);
                    }
                }
            }
            sheet.addMergedRegion(new CellRangeAddress(1, 2, 0, 0));
        });
        assertThat(rows(file)).isEqualTo(EXPECTED);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 700));
        assertThatThrownBy(() -> rows(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("not a readable xls");
    }

    @Test
    void aWebPageWithUnclosedTagsInTheCharacterSetThatItDeclares() throws IOException {
        String page =
                "<html><meta charset=windows-1250><table><tr><th>id<th>day<th>work<th>note<tr><td rowspan=2>A<td>2027-03-01<td>1.5 h<td><b>a</b> &amp; b"
                        + "<tr><td>2027-03-02T12:00<td>30 h</table>";
        assertThat(rows(Files.writeString(folder.resolve("book"), page))).isEqualTo(EXPECTED);
        assertThat(rows(Files.writeString(
                                folder.resolve("book"),
                                page.replace("note", "Dvořák"),
                                Charset.forName("windows-1250")))
                        .get(0))
                .contains("Dvořák");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        [h]:mm|DURATION
        [mm]:ss|DURATION
        [ss]|DURATION
        d hh:mm|DURATION
        dd/mm hh:mm|DATE
        [$-407]mmmm yy|DATE
        [Red]0.0 "days"|NUMBER
        0.00E+00|NUMBER
        #,##0\\ \\h|NUMBER
        """)
    void aNumberFormatTellsDatesFromDurations(String code, CellText.Kind kind) {
        assertThat(CellText.Kind.of(164, code)).isEqualTo(kind);
    }

    @Test
    void aSmallFileCannotStandForMoreThanTheLimits() {
        String cell = "<table-cell value-type='float' value='1'";
        Map<String, Callable<Path>> files = Map.of(
                "2,000,000 rows", () -> ods("<table-row number-rows-repeated='900000000'>" + cell + "/></table-row>"),
                "1,000 columns", () -> ods("<table-row>" + cell + " number-columns-repeated='900000000'/></table-row>"),
                "100,000 characters in a cell",
                        () -> ods("<table-row><table-cell><p>" + "<s c='1000'/>".repeat(101)
                                + "</p></table-cell></table-row>"),
                "200 levels", () -> xlsx("", "<a>".repeat(300), ""),
                "1 MB", () -> xlsx("", "<row r='" + "1".repeat(2_000_000) + "'/>", ""),
                "1,000,000 characters",
                        () -> Files.writeString(folder.resolve("book"), "<table><tr>" + "<td>1".repeat(300_000)));
        files.forEach((limit, file) -> assertThatThrownBy(() -> rows(file.call()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("limit of " + limit));
    }

    private Path xls(Consumer<HSSFSheet> fill) throws IOException {
        Path file = folder.resolve("book");
        try (HSSFWorkbook book = new HSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            fill.accept(book.createSheet("S"));
            book.write(out);
        }
        return file;
    }

    @Test
    void aCodeKeepsItsZerosAndAHiddenRowIsNamed() throws Exception {
        List<Callable<Path>> files = List.of(
                () -> xlsx(
                        "", "<row><c t='str'><v>part</v></c></row><row hidden='1'><c s='3'><v>420</v></c></row>", ""),
                () -> ods(
                        "<table-row><table-cell><p>part</p></table-cell></table-row><table-row visibility='filter'><table-cell value-type='float' value='420'><p>00420</p></table-cell></table-row>"),
                () -> xls(sheet -> {
                    sheet.createRow(0).createCell(0).setCellValue("part");
                    HSSFCell cell = sheet.createRow(1).createCell(0);
                    cell.setCellValue(420);
                    cell.setCellStyle(sheet.getWorkbook().createCellStyle());
                    cell.getCellStyle()
                            .setDataFormat(
                                    sheet.getWorkbook().createDataFormat().getFormat("00000"));
                    cell.getRow().setZeroHeight(true);
                }));
        for (Callable<Path> file : files) {
            List<String> warnings = new ArrayList<>();
            assertThat(LogFiles.read(file.call(), Shop.of(1, 8), warnings::add).orders())
                    .map(order -> order.item().part())
                    .containsExactly("00420");
            assertThat(warnings).singleElement().asString().contains("line 2", "hidden");
        }
    }

    @Test
    void everyFormatHasTheSameLimitOfColumns() {
        List<Callable<Path>> files = List.of(
                () -> xlsx("", "<row>" + "<c><v>1</v></c>".repeat(8000) + "</row>", ""),
                () -> Files.writeString(folder.resolve("book"), "<table><tr>" + "<td>1".repeat(8000)));
        files.forEach(
                file -> assertThatThrownBy(() -> rows(file.call())).hasMessageContaining("limit of 1,000 columns"));
    }

    @Test
    void anEntityIsNeverFetched() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private");
        Path file = zip(Map.of(
                "content.xml",
                "<!DOCTYPE d [<!ENTITY e SYSTEM '" + other.toUri()
                        + "'>]><d><table><table-row><table-cell><p>&e;</p></table-cell></table-row></table></d>"));
        assertThatThrownBy(() -> rows(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageNotContaining("private");
    }
}
