package org.lltq.server.desk;

import java.util.List;
import org.lltq.io.file.InputFile;
import org.lltq.io.sheet.Sheet;
import org.lltq.io.text.Numbers;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;
import org.lltq.server.book.Book;

/**
 * Refuses a file that would not fit into memory beside the book, before its rows are kept. The sizes are fitted to the live heap in imports of
 * synthetic files: about 1,550 bytes a row with 6 columns, and 2,200 with 15.
 *
 * @param heap the most bytes that Java may use
 */
public record HeapBudget(Book book, long heap) {
    private static final long BYTES_OF_EMPTY_DESK = 40L * InputFile.MEGABYTE;
    /** A quote in the book, and its job on the floor. A row that changes a known quote takes as much again. */
    private static final int BYTES_PER_QUOTE = 1500;
    /** A row while it is read and planned. */
    private static final int BYTES_PER_ROW = 200;

    private static final int BYTES_PER_CELL = 30;
    private static final int BYTES_PER_CHARACTER = 2;
    /** Beyond this share of the heap, Java does little but collect garbage. */
    private static final double USABLE = 0.8;

    public static HeapBudget of(Book book) {
        return new HeapBudget(book, Runtime.getRuntime().maxMemory());
    }

    /** Reads only as far as the rows fit. */
    public void require(Sheet sheet) {
        long[] left = {(long) (USABLE * heap) - BYTES_OF_EMPTY_DESK - (long) book.size() * BYTES_PER_QUOTE};
        int[] rows = {0};
        sheet.read((line, cells) -> {
            left[0] -= bytesOf(cells);
            rows[0]++;
            return left[0] >= 0;
        });
        if (left[0] < 0) {
            throw Refusal.of(Message.of(
                            "importPastHeap",
                            Numbers.grouped(rows[0] - 1),
                            heap / InputFile.MEGABYTE,
                            Setting.of("JAVA_OPTS=-Xmx4g"))
                    .in(sheet.source()));
        }
    }

    private static long bytesOf(List<String> cells) {
        return BYTES_PER_QUOTE
                + BYTES_PER_ROW
                + cells.stream()
                        .mapToLong(cell -> BYTES_PER_CELL + (long) BYTES_PER_CHARACTER * cell.length())
                        .sum();
    }
}
