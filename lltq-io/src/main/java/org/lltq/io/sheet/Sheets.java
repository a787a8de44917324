package org.lltq.io.sheet;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.lltq.api.InvalidInputException;
import org.lltq.io.ask.Question;
import org.lltq.io.file.Encoding;
import org.lltq.io.file.InputFile;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;

/** Opens a table by what the file holds, whatever its name says. */
public final class Sheets {
    private static final int SNIFFED = 8192;
    private static final Pattern PAGE = Pattern.compile(
            "(?is)\\s*<(!doctype html|html|table|head|body|meta|style|div|\\?xml.*<html|!--.*<(html|table)).*");
    private static final Pattern DECLARED = Pattern.compile("(?i)charset\\s*=\\s*[\"']?(\\w[\\w-]*)");

    private Sheets() {}

    /**
     * What decides between readings of a file.
     *
     * @param usualWorksheet taken if none is named and the file has it
     * @param usualCharset taken if none is named and the file is not Unicode
     * @param headingScore rates a row as the row of headings, which decides the separator, the worksheet or the character set
     * @param isRecord tells a row that could be an order
     */
    public record Choice(
            Optional<String> worksheet,
            Optional<String> charset,
            Optional<String> usualWorksheet,
            Optional<String> usualCharset,
            ToIntFunction<List<String>> headingScore,
            Predicate<List<String>> isRecord) {}

    /** Opens a table; {@code name} is what to call it in messages. */
    public static Sheet open(
            Path file, String name, Choice choice, Consumer<Message> warnings, Consumer<Question> questions) {
        byte[] start = InputFile.start(file, SNIFFED, Sheet.MOST_MEGABYTES, Message.of("aTableFile"));
        try {
            if (Encoding.startsWith(start, 'P', 'K', 3, 4)) {
                return WorksheetChooser.choose(zipped(new ZipPackage(file, name)), name, choice, questions);
            }
            if (Encoding.startsWith(start, 0xD0, 0xCF, 0x11, 0xE0)) {
                InputFile.start(file, 0, XlsWorkbook.MOST_MEGABYTES, Message.of("anXlsWorkbook"));
                return WorksheetChooser.choose(xls(file, name), name, choice, questions);
            }
            if (choice.worksheet().isPresent()) {
                throw Refusal.of(Message.of(
                                "noWorkbook", UserText.quoted(choice.worksheet().get()), Setting.of("log.sheet"))
                        .in(name));
            }
            return text(file, name, Encoding.of(start).decode(start), choice, warnings, questions);
        } catch (NoClassDefFoundError e) {
            throw Refusal.of(Message.of("tableNeedsLibrary", name));
        }
    }

    private static Workbook zipped(ZipPackage archive) {
        try {
            List<String> parts = archive.parts();
            return parts.contains(OdsWorkbook.CONTENT) ? new OdsWorkbook(archive) : new XlsxWorkbook(archive, parts);
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw WorksheetChooser.damaged(archive.name(), Message.of("zippedFormat"), e);
        }
    }

    private static Workbook xls(Path file, String name) {
        try {
            return new XlsWorkbook(file, name);
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw WorksheetChooser.damaged(name, Message.of("xlsFormat"), e);
        }
    }

    private static Sheet text(
            Path file,
            String name,
            String start,
            Choice choice,
            Consumer<Message> warnings,
            Consumer<Question> questions) {
        boolean page = PAGE.matcher(start).matches();
        if (!page && start.matches("(?is)\\s*(<\\?xml|MIME-Version:).*")) {
            throw Refusal.of(Message.of("tableIsXml", name));
        }
        byte[] bytes = InputFile.read(
                file,
                page ? HtmlTables.MOST_MEGABYTES : Sheet.MOST_MEGABYTES,
                page ? Message.of("anHtmlTable") : Message.of("aTableFile"));
        Encoding encoding = Encoding.of(bytes);
        Matcher declared = DECLARED.matcher(page ? start : "");
        Optional<String> ifNotUnicode = declared.find()
                        && Charset.isSupported(declared.group(1))
                        && !declared.group(1).matches("(?i)utf.*")
                ? Optional.of(declared.group(1))
                : choice.usualCharset();
        Optional<String> charset =
                choice.charset().isPresent() || !encoding.guessed() ? choice.charset() : ifNotUnicode;
        if (charset.isPresent() && encoding.skip() == 0) {
            try {
                encoding = new Encoding(Charset.forName(charset.get()), 0, false);
            } catch (IllegalArgumentException e) {
                throw Refusal.of(Message.of("badEncoding", Setting.of("log.encoding"), UserText.quoted(charset.get())));
            }
        }
        if (encoding.guessed()) {
            encoding = LegacyCharsets.choose(bytes, encoding, name, choice.headingScore(), warnings, questions);
        }
        return page
                ? WorksheetChooser.choose(new HtmlTables(bytes, encoding), name, choice, questions)
                : DelimitedText.open(name, bytes, encoding, choice.headingScore(), warnings);
    }
}
