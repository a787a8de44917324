package org.lltq.io.sheet;

import java.io.IOException;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.lltq.api.InvalidInputException;
import org.lltq.io.ask.Question;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;

/** Picks the tab of a {@link Workbook} to read. */
final class WorksheetChooser {
    private static final int MOST_COMPARED = 50;

    private WorksheetChooser() {}

    /** A sheet with this many dated rows at its top may be a log. */
    private static final int FEWEST_RECORDS = 3;

    private static final int HEADINGS_SHOWN = 6;

    private record Tab(String source, Workbook workbook, int index, BitSet hidden) implements Sheet {
        String name() {
            return workbook.tabs().get(index).name();
        }

        boolean isVisible() {
            return workbook.tabs().get(index).visible();
        }

        @Override
        public List<String> worksheets() {
            return workbook.tabs().stream()
                    .filter(tab -> !tab.name().isEmpty())
                    .map(Workbook.Tab::name)
                    .limit(MOST_COMPARED)
                    .toList();
        }

        @Override
        public boolean isHidden(int line) {
            return line >= 0 && hidden.get(line);
        }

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
                RowBuilder rows = new RowBuilder(source, handler);
                workbook.read(index, rows);
                hidden.or(rows.hidden);
            } catch (InvalidInputException e) {
                throw e;
            } catch (IOException | XMLStreamException | RuntimeException e) {
                throw damaged(source, workbook.format(), e);
            }
        }
    }

    static InvalidInputException damaged(String name, Message format, Exception cause) {
        return Refusal.of(Message.of("workbookDamaged", name, format, UserText.cause(cause)));
    }

    /** Takes the one named or numbered, or else the visible one that is most like a log. */
    static Sheet choose(Workbook workbook, String name, Sheets.Choice choice, Consumer<Question> questions) {
        List<String> names = workbook.tabs().stream().map(Workbook.Tab::name).toList();
        List<Tab> all = IntStream.range(0, names.size())
                .mapToObj(index -> new Tab(
                        name + (names.get(index).isEmpty() ? "" : ", sheet " + UserText.quoted(names.get(index))),
                        workbook,
                        index,
                        new BitSet()))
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
        List<Tab> visible =
                all.stream().filter(Tab::isVisible).limit(MOST_COMPARED).toList();
        if (choice.worksheet().isPresent() || visible.isEmpty()) {
            Message others = UserText.suggest(wanted.orElse(""), names);
            throw Refusal.of(choice.worksheet()
                    .map(asked -> Message.of("noSuchSheet", name, asked, others))
                    .orElse(Message.of("noVisibleSheet", name, others)));
        }
        return all.size() == 1 ? all.get(0) : likeliest(visible, all, choice, questions);
    }

    /** What the top of a sheet shows. */
    private record Glance(Tab tab, List<String> headings, int score, boolean hasRecords) {
        static Optional<Glance> at(Tab tab, Sheets.Choice choice) {
            List<List<String>> top = tab.top();
            boolean hasRecords = top.stream().filter(choice.isRecord()).count() >= FEWEST_RECORDS;
            return top.stream()
                    .map(row -> new Glance(
                            tab,
                            row.stream().filter(cell -> !cell.isBlank()).toList(),
                            choice.headingScore().applyAsInt(row),
                            hasRecords))
                    .max(Comparator.comparingInt(Glance::score).thenComparingInt(glance -> glance.headings.size()));
        }

        Question.Answer answer(boolean taken) {
            List<String> shown = headings.stream()
                    .limit(HEADINGS_SHOWN)
                    .map(UserText::quoted)
                    .toList();
            return new Question.Answer(
                    Message.of(tab.isVisible() ? "sheetAnswer" : "hiddenSheetAnswer", tab.name(), shown),
                    Setting.of("log.sheet").to(tab.name()),
                    taken);
        }
    }

    /** Asks, unless just one visible sheet has dated rows or usual headings. A hidden table is offered, but never assumed. */
    private static Tab likeliest(List<Tab> visible, List<Tab> all, Sheets.Choice choice, Consumer<Question> questions) {
        List<Glance> filled =
                visible.stream().flatMap(tab -> Glance.at(tab, choice).stream()).toList();
        Glance best = filled.stream()
                .max(Comparator.comparing(Glance::hasRecords).thenComparingInt(Glance::score))
                .orElse(new Glance(visible.get(0), List.of(), 0, false));
        boolean hasRival = filled.stream()
                .anyMatch(other -> !other.equals(best)
                        && (other.hasRecords || other.score >= best.score && (other.score > 1 || !best.hasRecords)));
        List<Glance> hidden = all.stream()
                .filter(tab -> !tab.isVisible() && (hasRival || !best.hasRecords))
                .limit(MOST_COMPARED)
                .flatMap(tab -> Glance.at(tab, choice).stream())
                .filter(Glance::hasRecords)
                .toList();
        if (hasRival || !hidden.isEmpty()) {
            questions.accept(new Question(
                    "sheet",
                    Message.of("whichSheet", best.tab.name()),
                    Stream.concat(filled.stream(), hidden.stream())
                            .map(each -> each.answer(each.equals(best)))
                            .toList()));
        }
        return best.tab;
    }
}
