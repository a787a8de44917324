package org.lltq.io.sheet;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lltq.api.InvalidInputException;
import org.lltq.io.file.Encoding;
import org.lltq.io.file.InputFile;
import org.lltq.io.text.Words;

/** Opens a table by what the file holds, whatever its name says. */
public final class Sheets {
    private Sheets() {}

    /**
     * Opens a table.
     *
     * @param name what to call it in messages
     * @param headingScore rates a row as the row of headings, which decides the separator or the worksheet
     */
    public static Sheet open(
            Path file,
            String name,
            Optional<String> worksheet,
            Optional<String> charset,
            java.util.function.ToIntFunction<List<String>> headingScore,
            Consumer<String> warnings) {
        byte[] bytes = InputFile.read(file, Sheet.MOST_MEGABYTES, "a table");
        if (Encoding.startsWith(bytes, 'P', 'K', 3, 4)) {
            return Worksheet.open(file, name, worksheet, headingScore, warnings);
        }
        if (Encoding.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new InvalidInputException(
                    name + ": is an old .xls workbook, or has a password; save it as .xlsx without one, or as CSV");
        }
        if (worksheet.isPresent()) {
            throw new InvalidInputException(name + ": is not a workbook, so it has no sheet "
                    + Words.quoted(worksheet.get()) + "; leave out --sheet");
        }
        Encoding encoding = Encoding.of(bytes);
        if (charset.isPresent() && encoding.skip() == 0) {
            try {
                encoding = new Encoding(Charset.forName(charset.get()), 0, false);
            } catch (IllegalArgumentException e) {
                throw new InvalidInputException("--encoding is " + Words.quoted(charset.get())
                        + "; name one such as UTF-8, windows-1250 or Shift_JIS");
            }
        }
        DelimitedText text = DelimitedText.open(name, bytes, encoding, headingScore);
        if (encoding.guessed()) {
            warnings.accept(name + encoding.guess() + "; if names look wrong, give --encoding");
        }
        return text;
    }
}
