package org.lltq.io.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lltq.io.ask.Question;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.message.Setting;

/** The answers about unclear statuses. Several can be given together, so that one question settles a whole column. */
final class StatusAnswers {
    /** Stands for every status that has no other meaning, since free text has too many to list. */
    static final String ANY_OTHER = "*";

    private static final int MOST_LISTED = 20;
    private static final int MOST_SINGLED_OUT = 8;

    /** Only so many are offered every meaning, which keeps the list short. */
    private static final int MOST_AS_QUOTES = 2;

    private StatusAnswers() {}

    /** Takes the words, the commonest first. Of two answers about one word, "won" gives way. */
    static List<Question.Answer> about(List<String> words) {
        String first = words.get(0);
        List<Question.Answer> answers = new ArrayList<>();
        if (words.size() > 1) {
            List<String> rest = words.stream().skip(1).limit(MOST_LISTED).collect(Collectors.toList());
            if (rest.size() < words.size() - 1) {
                rest.add(ANY_OTHER);
            }
            answers.add(answer("allInWork", first, "won", rest, "won"));
            answers.add(answer("deliveredOthersInWork", first, "delivered", rest, "won"));
            answers.add(answer("inWorkOthersDelivered", first, "won", rest, "delivered"));
        }
        words.stream().limit(MOST_SINGLED_OUT).forEach(word -> {
            if (words.indexOf(word) < MOST_AS_QUOTES) {
                answers.addAll(List.of(
                        answer("meansInWork", word, "won"),
                        answer("meansLost", word, "lost"),
                        answer("meansOpen", word, "open")));
            }
            answers.addAll(List.of(answer("meansDelivered", word, "delivered"), answer("meansVoid", word, "void")));
        });
        return answers;
    }

    static List<String> commonestFirst(Map<String, Integer> counts) {
        return counts.keySet().stream()
                .sorted(Comparator.comparing(counts::get, Comparator.reverseOrder()))
                .toList();
    }

    private static Question.Answer answer(String code, String word, String meaning, List<String> rest, String theirs) {
        List<Setting> choices = Stream.concat(
                        Stream.of(choice(meaning, word)), rest.stream().map(other -> choice(theirs, other)))
                .toList();
        return new Question.Answer(
                Message.of(code, word, rest.stream().map(UserText::quoted).toList()), choices, false);
    }

    private static Question.Answer answer(String code, String word, String meaning) {
        return new Question.Answer(Message.of(code, word), choice(meaning, word), false);
    }

    static Setting choice(String meaning, String word) {
        // A flag parts its words at commas, which do not count in a word anyway.
        return Setting.of("log." + meaning).to(word.replace(',', Cells.isNumber(word) ? '.' : ' '));
    }
}
