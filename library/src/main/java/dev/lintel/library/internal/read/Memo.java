package dev.lintel.library.internal.read;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Remembers recent answers, because the same unit or misspelt word often appears in thousands of rows. */
final class Memo<V> {
    private static final int MAX_ANSWERS = 1000;
    private static final int LONGEST_QUESTION = 200;

    private final Map<String, V> answers = new ConcurrentHashMap<>();

    V get(String question, Supplier<V> answer) {
        if (answers.size() > MAX_ANSWERS) {
            answers.clear();
        }
        return question.length() > LONGEST_QUESTION
                ? answer.get()
                : answers.computeIfAbsent(question, key -> answer.get());
    }
}
