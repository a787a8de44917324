package org.lltq.io.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/** An Excel 97–2003 workbook, read record by record so that no sheet is held in memory. */
final class XlsWorkbook implements Workbook {
    static final int MOST_MEGABYTES = 50;

    private final Path file;
    private final String name;
    private final List<Tab> tabs = new ArrayList<>();
    /** Each tab's place among all the file's sheets, charts included. */
    private final List<Integer> places = new ArrayList<>();

    private final List<CellText.Format> styles = new ArrayList<>();
    private final Map<Integer, List<CellRangeAddress>> merges = new HashMap<>();
    private LocalDate origin = CellText.ORIGIN_1900;

    /** Sees a record and the place of its sheet, which is −1 for the workbook's own; tells whether to go on. */
    @FunctionalInterface
    private interface Visitor {
        boolean visit(Record record, int place);
    }

    XlsWorkbook(Path file, String name) throws IOException {
        this.file = file;
        this.name = name;
        Map<Integer, String> codes = new HashMap<>();
        List<BoundSheetRecord> sheets = new ArrayList<>();
        Set<Integer> worksheets = new HashSet<>();
        scan((record, place) -> {
            if (record instanceof FormatRecord format) {
                codes.put(format.getIndexCode(), format.getFormatString());
            } else if (record instanceof ExtendedFormatRecord style) {
                styles.add(CellText.Format.of(style.getFormatIndex(), codes.get((int) style.getFormatIndex())));
            } else if (record instanceof DateWindow1904Record window && window.getWindowing() == 1) {
                origin = CellText.ORIGIN_1904;
            } else if (record instanceof BoundSheetRecord sheet) {
                sheets.add(sheet);
            } else if (record instanceof BOFRecord start && start.getType() == BOFRecord.TYPE_WORKSHEET) {
                worksheets.add(place);
            } else if (record instanceof MergeCellsRecord merged) {
                IntStream.range(0, merged.getNumAreas())
                        .mapToObj(merged::getAreaAt)
                        .forEach(merges.computeIfAbsent(place, key -> new ArrayList<>())::add);
            }
            return true;
        });
        List<BoundSheetRecord> inFileOrder = List.of(BoundSheetRecord.orderByBofPosition(sheets));
        for (BoundSheetRecord sheet : sheets) {
            if (worksheets.contains(inFileOrder.indexOf(sheet))) {
                tabs.add(new Tab(sheet.getSheetname(), !sheet.isHidden() && !sheet.isVeryHidden()));
                places.add(inFileOrder.indexOf(sheet));
            }
        }
    }

    private void scan(Visitor visitor) throws IOException {
        try (POIFSFileSystem system = new POIFSFileSystem(file.toFile(), true);
                InputStream in =
                        system.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(system.getRoot()))) {
            RecordFactoryInputStream records = new RecordFactoryInputStream(in, false);
            int place = -2;
            int depth = 0;
            for (Record record = records.nextRecord(); record != null; record = records.nextRecord()) {
                place += record instanceof BOFRecord && depth++ == 0 ? 1 : 0;
                // A chart on a sheet is a stream within its stream, with cells of its own.
                if (depth == 1 && !visitor.visit(record, place)) {
                    return;
                }
                depth -= record instanceof EOFRecord ? 1 : 0;
            }
        } catch (EncryptedDocumentException e) {
            throw Refusal.of(Message.of("workbookHasPassword", name));
        } catch (OldFileFormatException e) {
            throw Refusal.of(Message.of("workbookTooOld", name));
        }
    }

    @Override
    public Message format() {
        return Message.of("xlsFormat");
    }

    @Override
    public List<Tab> tabs() {
        return tabs;
    }

    @Override
    public LocalDate serialOrigin() {
        return origin;
    }

    @Override
    public void read(int tab, RowBuilder rows) throws IOException {
        int wanted = places.get(tab);
        merges.getOrDefault(wanted, List.of())
                .forEach(merge -> rows.merge(
                        merge.getFirstRow(), merge.getLastRow() - merge.getFirstRow() + 1L, merge.getFirstColumn()));
        scan(new Visitor() {
            private SSTRecord texts = new SSTRecord();
            private int row;
            private int column;

            @Override
            public boolean visit(Record record, int place) {
                texts = record instanceof SSTRecord shared ? shared : texts;
                if (place != wanted) {
                    return true;
                }
                if (record instanceof CellValueRecordInterface cell) {
                    if (cell.getRow() != row && !rows.end(row, 1)) {
                        return false;
                    }
                    row = cell.getRow();
                    column = cell.getColumn();
                    rows.set(column, text(cell, texts));
                } else if (record instanceof RowRecord properties && properties.getZeroHeight()) {
                    rows.hide(properties.getRowNumber(), 1);
                } else if (record instanceof StringRecord resultOfFormula) {
                    rows.set(column, resultOfFormula.getString());
                } else if (record instanceof EOFRecord) {
                    rows.end(row, 1);
                    return false;
                }
                return true;
            }
        });
    }

    private String text(CellValueRecordInterface cell, SSTRecord texts) {
        CellText.Format format = CellText.Format.at(cell.getXFIndex(), styles);
        if (cell instanceof NumberRecord number) {
            return CellText.number(number.getValue(), format, origin);
        }
        if (cell instanceof FormulaRecord formula) {
            CellType result = formula.getCachedResultType();
            return result == CellType.NUMERIC
                    ? CellText.number(formula.getValue(), format, origin)
                    : result == CellType.BOOLEAN ? String.valueOf(formula.getCachedBooleanValue()) : "";
        }
        return cell instanceof LabelSSTRecord shared
                ? texts.getString(shared.getSSTIndex()).getString()
                : cell instanceof LabelRecord label
                        ? label.getValue()
                        : cell instanceof BoolErrRecord flag && flag.isBoolean()
                                ? String.valueOf(flag.getBooleanValue())
                                : "";
    }
}
