package org.lltq.io.sheet;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.lltq.api.InvalidInputException;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.message.Setting;

/** Picks the tab of a {@link Workbook} to read. */
final class WorksheetChooser {
    private static final int MOST_COMPARED = 50;

    private WorksheetChooser() {}

    private record Tab(String source, Workbook workbook, int index) implements Sheet {
        @Override
        public boolean favoursDecimalPoint() {
            return !(workbook instanceof HtmlTables);
        }

        @Override
        public LocalDate serialOrigin() {
            return workbook.serialOrigin();
        }

        @Override
        public void read(RowHandler handler) {
            try {
                workbook.read(index, new RowBuilder(source, handler));
            } catch (InvalidInputException e) {
                throw e;
            } catch (IOException | XMLStreamException | RuntimeException e) {
                throw damaged(source, workbook.format(), e);
            }
        }
    }

    static InvalidInputException damaged(String name, Message format, Exception cause) {
        return InvalidInputException.of(Message.of("workbookDamaged", name, format, UserText.cause(cause)));
    }

    /** Takes the one named or numbered, or else the visible one whose headings read best. */
    static Sheet choose(Workbook workbook, String name, Sheets.Choice choice, Consumer<Message> warnings) {
        List<String> names = workbook.tabs().stream().map(Workbook.Tab::name).toList();
        List<Tab> all = IntStream.range(0, names.size())
                .mapToObj(index -> new Tab(
                        name + (names.get(index).isEmpty() ? "" : ", sheet " + UserText.quoted(names.get(index))),
                        workbook,
                        index))
                .toList();
        Optional<String> wanted = choice.worksheet().or(choice::usualWorksheet).map(String::strip);
        Optional<Tab> named = wanted.flatMap(text -> all.stream()
                .filter(tab -> names.get(tab.index).strip().equalsIgnoreCase(text))
                .findFirst()
                .or(() -> all.stream()
                        .filter(tab -> text.equals(String.valueOf(tab.index + 1)))
                        .findFirst()));
        if (named.isPresent()) {
            return named.get();
        }
        List<Tab> visible = all.stream()
                .filter(tab -> workbook.tabs().get(tab.index).visible())
                .limit(MOST_COMPARED)
                .toList();
        if (choice.worksheet().isPresent() || visible.isEmpty()) {
            Message others = UserText.suggest(wanted.orElse(""), names);
            throw InvalidInputException.of(choice.worksheet()
                    .map(asked -> Message.of("noSuchSheet", name, asked, others))
                    .orElse(Message.of("noVisibleSheet", name, others)));
        }
        List<Integer> scores = visible.stream()
                .map(tab -> visible.size() == 1 ? 0 : tab.bestRow(choice.headingScore()))
                .toList();
        Tab best = visible.get(scores.indexOf(Collections.max(scores)));
        if (scores.stream().filter(score -> score > 1).count() > 1) {
            warnings.accept(Message.of("otherSheets", best.source, String.join(", ", names), Setting.of("log.sheet")));
        }
        return best;
    }
}
