package org.lltq.io.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lltq.io.ask.Question;
import org.lltq.io.file.Encoding;
import org.lltq.message.Message;
import org.lltq.message.Setting;

/** Chooses the character set of a text that is not Unicode. Its bytes cannot tell, but its headings or a person can. */
final class LegacyCharsets {
    /** What Windows saves CSV in, from China to Western Europe. */
    private static final List<String> OTHERS = List.of(
            "GB18030",
            "Shift_JIS",
            "Big5",
            "EUC-KR",
            "windows-1251",
            "windows-1250",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "TIS-620");

    private static final int BYTES_SAMPLED = 1 << 15;
    private static final int LONGEST_EXAMPLE = 40;
    private static final Pattern BETWEEN_CELLS = Pattern.compile("\"?[,;\t|]\"?|^\"|\"$");
    private static final Pattern NOT_ASCII = Pattern.compile("[^\\p{ASCII}]");

    /** Western text has neither three accents in a row nor a sign within a word. */
    private static final Pattern GARBLED = Pattern.compile("[^\\p{ASCII}]{3,}|(?<=\\p{L})[¹³¿¥£¯±¾](?=\\p{L})");

    private static final Setting ENCODING = Setting.of("log.encoding");

    private LegacyCharsets() {}

    private record Decoding(Charset charset, String text, int score) {
        static Decoding of(byte[] start, Charset charset, ToIntFunction<List<String>> headingScore) {
            String text = new String(start, charset);
            int score = text.lines()
                    .limit(Sheet.TOP_ROWS)
                    .mapToInt(line -> headingScore.applyAsInt(BETWEEN_CELLS
                            .splitAsStream(line)
                            .limit(Sheet.MOST_COLUMNS)
                            .toList()))
                    .max()
                    .orElse(0);
            return new Decoding(charset, text, score);
        }

        /** The sample may end within a character. */
        boolean isValid() {
            return text.chars().filter(character -> character == '\ufffd').count() <= 1 + text.length() / 1000;
        }

        Question.Answer answer(boolean taken) {
            Matcher first = NOT_ASCII.matcher(text);
            int from = first.find()
                    ? Math.max(text.lastIndexOf('\n', first.start()) + 1, first.start() - LONGEST_EXAMPLE / 4)
                    : 0;
            String example = text.substring(from, Math.min(text.length(), from + LONGEST_EXAMPLE));
            return new Question.Answer(
                    Message.of("charsetAnswer", charset.name(), example), ENCODING.to(charset.name()), taken);
        }
    }

    /** Keeps the {@code guess} unless its text looks garbled. Then it takes one that shows usual headings, or else asks. */
    static Encoding choose(
            byte[] bytes,
            Encoding guess,
            String name,
            ToIntFunction<List<String>> headingScore,
            Consumer<Message> warnings,
            Consumer<Question> questions) {
        byte[] start = Arrays.copyOf(bytes, Math.min(bytes.length, BYTES_SAMPLED));
        if (guess.charset().equals(UTF_8) || !looksGarbled(guess.decode(start))) {
            warnings.accept(Message.of("encodingGuessed", guess.guess(name), ENCODING));
            return guess;
        }
        Decoding western = Decoding.of(start, guess.charset(), headingScore);
        List<Decoding> all = Stream.concat(
                        Stream.of(western),
                        OTHERS.stream()
                                .filter(Charset::isSupported)
                                .map(other -> Decoding.of(start, Charset.forName(other), headingScore))
                                .filter(Decoding::isValid))
                .toList();
        Decoding best = Collections.max(all, Comparator.comparingInt(Decoding::score));
        if (all.stream().allMatch(other -> other.equals(best) || other.score < best.score - 1)) {
            warnings.accept(
                    Message.of("encodingGuessed", Message.of("readAsCharset", name, best.charset.name()), ENCODING));
        } else {
            questions.accept(new Question(
                    "encoding",
                    Message.of("whichCharset", best.charset.name()),
                    all.stream().map(each -> each.answer(each.equals(best))).toList()));
        }
        return new Encoding(best.charset, 0, false);
    }

    private static boolean looksGarbled(String text) {
        return GARBLED.matcher(text)
                        .results()
                        .mapToInt(run -> run.group().length())
                        .sum()
                > 0.2 * NOT_ASCII.matcher(text).results().count();
    }
}
