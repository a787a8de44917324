package org.lltq.server.book;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The table that holds what each quote asked, and what lltq answered. Not thread-safe. */
record AnswerTable(Sql sql) {
    Optional<Book.Answer> of(long id) {
        return sql
                .query(
                        "SELECT request, answer FROM answers WHERE id = ?",
                        row -> new Book.Answer(row.getString(1), row.getString(2)),
                        id)
                .stream()
                .findFirst();
    }

    Optional<Long> idOfRequest(String requestId, int amongLatest) {
        return sql
                .query(
                        "SELECT id FROM (SELECT * FROM answers ORDER BY id DESC LIMIT ?) WHERE json_extract(answer, '$.requestId') = ?",
                        row -> row.getLong(1),
                        amongLatest,
                        requestId)
                .stream()
                .findFirst();
    }

    Map<Long, Double> winChances(int most) {
        return sql
                .query(
                        "SELECT id, json_extract(answer, '$.winProbability') FROM answers ORDER BY id DESC LIMIT ?",
                        row -> Map.entry(row.getLong(1), row.getDouble(2)),
                        most)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    void put(long id, Book.Answer answer) {
        sql.execute("INSERT OR REPLACE INTO answers VALUES (?, ?, ?)", id, answer.request(), answer.json());
    }
}
