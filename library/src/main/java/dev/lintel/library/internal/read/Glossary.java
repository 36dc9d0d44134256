package dev.lintel.library.internal.read;

import dev.lintel.model.internal.file.Bundled;
import dev.lintel.model.internal.text.Spelling;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The words that people type, by topic. Each constant is a section of the files {@code words-LANGUAGE.txt}. */
public enum Glossary {
    HEADERS,
    METADATA,
    LANGUAGES,
    TYPES,
    KINDS,
    SET_TYPES,
    TRUTH,
    REQUIRED,
    NOTHING,
    RANGES,
    LISTS,
    UNITS,
    ENTITIES;

    /** The languages that have a file. Where two disagree about a word, the earlier wins. */
    public static final List<String> SPOKEN = List.of("en", "de", "fr", "nl");

    private static final int VAGUE = 1000;
    private static final Memo<String> SUGGESTED = new Memo<>();
    private static final Map<Glossary, List<Word>> WORDS = new HashMap<>();
    private static final Map<Glossary, Map<String, List<Word>>> BY_KEY = new HashMap<>();

    static {
        SPOKEN.forEach(Glossary::load);
    }

    /** @param rank of two words with one meaning, the one with the lower rank says it more surely */
    public record Word(String text, String meaning, String language, int rank) {
        /** Whether the word is also used for all sorts of other things, as "Name" is. */
        public boolean isVague() {
            return rank >= VAGUE;
        }
    }

    /** In the order of the files. */
    public List<Word> words() {
        return Collections.unmodifiableList(WORDS.getOrDefault(this, List.of()));
    }

    /** Each entry that the text spells, in the order of the files. */
    public List<Word> lookUp(String text) {
        return BY_KEY.getOrDefault(this, Map.of()).getOrDefault(key(text), List.of());
    }

    public Optional<String> meaning(String text) {
        return lookUp(text).stream().findFirst().map(Word::meaning);
    }

    /** "; did you mean 'x'?" with the nearest of these words and the others, or nothing if none is near. */
    public String suggestion(String text, Stream<String> others) {
        return SUGGESTED.get(name() + text, () -> nearest(text, others));
    }

    private String nearest(String text, Stream<String> others) {
        List<String> known =
                Stream.concat(others, words().stream().map(Word::text)).toList();
        return Spelling.nearest(text, known)
                .or(() -> known.stream()
                        .filter(word -> text.length() > 4
                                && word.length() == text.length()
                                && Arrays.equals(letters(word), letters(text)))
                        .findFirst())
                .map(word -> "; did you mean '" + word + "'?")
                .orElse("");
    }

    /** In alphabetical order, so that "Lenght" is near to "Length". */
    private static int[] letters(String word) {
        return word.toLowerCase(Locale.ROOT).chars().sorted().toArray();
    }

    private String key(String text) {
        String lower = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        if (this == TRUTH) {
            return lower;
        }
        String key = this == UNITS ? lower.replace(" ", "").replace(".", "") : TypedWords.key(lower);
        return key.isEmpty() ? lower : key;
    }

    private static void load(String language) {
        Glossary section = HEADERS;
        for (String line : Bundled.text(Glossary.class, "words-" + language + ".txt")
                .replaceAll("\\R +", " ")
                .lines()
                .toList()) {
            if (line.startsWith("[")) {
                section = valueOf(
                        line.replaceAll("[\\[\\]]", "").replace(' ', '_').toUpperCase(Locale.ROOT));
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                String[] sides = line.split(": ", 2);
                int rank = 100 * SPOKEN.indexOf(language);
                for (String group : sides[1].split("; ")) {
                    for (String text : group.split(", ")) {
                        section.add(new Word(text, sides[0], language, rank++));
                    }
                    rank += VAGUE;
                }
            }
        }
    }

    private void add(Word word) {
        WORDS.computeIfAbsent(this, section -> new ArrayList<>()).add(word);
        // A keyboard without umlauts spells "Länge" as "Laenge".
        String spelledOut = word.text
                .toLowerCase(Locale.ROOT)
                .replace("ä", "ae")
                .replace("ö", "oe")
                .replace("ü", "ue");
        Map<String, List<Word>> byKey = BY_KEY.computeIfAbsent(this, section -> new HashMap<>());
        Stream.of(key(word.text), key(spelledOut))
                .distinct()
                .forEach(key ->
                        byKey.computeIfAbsent(key, each -> new ArrayList<>()).add(word));
    }
}
