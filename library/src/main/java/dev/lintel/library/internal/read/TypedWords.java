package dev.lintel.library.internal.read;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Words as people type them. */
public final class TypedWords {
    private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\p{N}]");

    private TypedWords() {}

    /** Only the letters and digits, in lower case and without accents: {@code datatype} for {@code Data_Type *}. */
    public static String key(String text) {
        return NOISE.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss");
    }

    /** Whether the word says yes or no. An empty one says no. */
    public static Optional<Boolean> truth(String text) {
        return text.isEmpty()
                ? Optional.of(false)
                : Glossary.TRUTH.meaning(text).map("YES"::equals);
    }

    /** Whether the cell is empty, or says that it does not apply, as "n/a" does. */
    public static boolean isNothing(String cell) {
        return cell.isEmpty() || Glossary.NOTHING.meaning(cell).equals(Optional.of("NOTHING"));
    }

    /** The number with its noun: {@code 1 set}, {@code 2 sets}. */
    public static String count(long number, String one, String several) {
        return number + " " + (number == 1 ? one : several);
    }
}
