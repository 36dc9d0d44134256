package dev.lintel.library.internal.sheet;

import dev.lintel.library.internal.read.Glossary;
import dev.lintel.library.internal.read.TypedUnits;
import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.library.internal.sheet.Column.Field;
import dev.lintel.library.internal.sheet.Column.Subject;
import dev.lintel.model.library.MetadataField;
import dev.lintel.model.library.internal.LanguageTags;
import dev.lintel.model.library.internal.Texts;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The headers that Lintel knows. Letter case, spaces and punctuation make no difference. */
final class Spellings {
    private static final Pattern TRANSLATED = Pattern.compile(
            "(.{1,60}?)\\s*(?:@\\s*([\\w-]+)|[ _:(\\[.-]\\s*([A-Za-z]{2}(?:[-_][A-Za-z]{2,4})?|\\p{L}{5,20})[)\\]]?)");
    private static final Pattern PARTS = Pattern.compile("[/|\\n(\\[]| - | in ");
    /** "ID" and "No" in "Property ID" and "Property No" are not the language codes of Indonesian and Norwegian. */
    private static final Set<String> LANGUAGES = Stream.of(Locale.getISOLanguages())
            .filter(code -> !code.matches("id|no|nr"))
            .collect(Collectors.toSet());

    private static final int LONGEST = 120;
    private static final int GUESSED = 10_000;
    private static final Map<Column, String> HEADERS = new LinkedHashMap<>();
    private static final Map<String, Column> METADATA = new HashMap<>();

    static {
        Glossary.HEADERS.words().forEach(word -> HEADERS.putIfAbsent(column(word), word.text()));
        for (Subject subject : Subject.values()) {
            for (MetadataField field : MetadataField.values()) {
                Column column = new Column(subject, Field.METADATA, field.name());
                METADATA.put(TypedWords.key(header(column)), column);
            }
        }
    }

    /**
     * @param rank of two headers with one meaning, the one with the lower rank gets it
     * @param vague whether the header also heads all sorts of other tables
     */
    record Meaning(Column column, int rank, boolean vague) {
        Meaning(Column column) {
            this(column, 0, false);
        }

        /** Whether only a part of the header is known, as of "Unit (metric)". */
        boolean isGuessed() {
            return rank >= GUESSED;
        }
    }

    private Spellings() {}

    /** What a header can mean, the likeliest first. */
    static List<Meaning> meanings(String header) {
        for (Subject subject : Subject.values()) {
            String prefix = subject.header("Note:");
            String name = header.regionMatches(true, 0, prefix, 0, prefix.length())
                    ? Texts.clean(header.substring(prefix.length()))
                    : "";
            if (!name.isEmpty()) {
                return List.of(new Meaning(new Column(subject, Field.ANNOTATION, name)));
            }
        }
        if (header.length() > LONGEST) {
            return List.of();
        }
        List<Meaning> plain = plain(header);
        return plain.isEmpty() ? translated(header).map(List::of).orElseGet(() -> guessed(header)) : plain;
    }

    private static List<Meaning> plain(String header) {
        List<Meaning> meanings = Glossary.HEADERS.lookUp(header).stream()
                .map(word -> new Meaning(column(word), word.rank(), word.isVague()))
                .toList();
        return meanings.isEmpty()
                ? Optional.ofNullable(METADATA.get(TypedWords.key(header)))
                        .or(() -> Glossary.METADATA
                                .meaning(header)
                                .map(field -> new Column(Subject.PROPERTY, Field.METADATA, field)))
                        .map(Meaning::new)
                        .stream()
                        .toList()
                : meanings;
    }

    /** A header with a remark, as in "Required (y/n)", or in two languages, as in "Einheit / Unit". */
    private static List<Meaning> guessed(String header) {
        return plain(PARTS.split(header, 2)[0]).stream()
                .map(meaning -> new Meaning(meaning.column, meaning.rank + GUESSED, meaning.vague))
                .toList();
    }

    /** The unit that a header such as "Min [mm]" gives to the cells below it. */
    static Optional<String> unitIn(String header) {
        return Stream.of(PARTS.split(header, 2))
                .skip(1)
                .map(rest -> rest.replaceFirst("[)\\]]$", "").strip())
                .filter(rest -> TypedUnits.find(rest).isPresent())
                .findFirst();
    }

    private static Optional<Meaning> translated(String header) {
        Matcher parts = TRANSLATED.matcher(header);
        if (!parts.matches()) {
            return Optional.empty();
        }
        Optional<String> language = parts.group(2) != null
                ? LanguageTags.parse(parts.group(2))
                : Glossary.LANGUAGES
                        .meaning(parts.group(3))
                        .or(() -> Optional.of(parts.group(3))
                                .filter(tag -> LANGUAGES.contains(tag.split("[-_]", 2)[0].toLowerCase(Locale.ROOT)))
                                .flatMap(LanguageTags::parse));
        return language.flatMap(tag -> plain(parts.group(1)).stream()
                .map(Meaning::column)
                .filter(column -> column.subject() != Subject.LIBRARY)
                .filter(column ->
                        Set.of(Field.NAME, Field.LABEL, Field.DESCRIPTION).contains(column.field()))
                .map(column -> new Column(
                        column.subject(), column.field() == Field.DESCRIPTION ? Field.DESCRIPTION : Field.LABEL, tag))
                .map(Meaning::new)
                .findFirst());
    }

    private static Column column(Glossary.Word word) {
        String[] names = word.meaning().split(" ", 2);
        return Subject.valueOf(names[0]).column(Field.valueOf(names[1]));
    }

    /** The header that Lintel writes. */
    static String header(Column column) {
        if (column.field() == Field.ANNOTATION) {
            return column.subject().header("Note: ") + column.qualifier();
        }
        if (column.field() == Field.METADATA) {
            MetadataField field = MetadataField.valueOf(column.qualifier());
            // "Library version" is the version of the whole.
            boolean taken = column.subject() == Subject.LIBRARY && field == MetadataField.VERSION;
            return column.subject().header(taken ? "Term version" : field.label());
        }
        return HEADERS.get(column.qualified("")) + (column.qualifier().isEmpty() ? "" : "@" + column.qualifier());
    }

    /** The order in which columns are written: the glossary's, then translations by language, metadata and annotations. */
    static Comparator<Column> order() {
        List<Column> plain = List.copyOf(HEADERS.keySet());
        return Comparator.<Column, Boolean>comparing(column -> column.field() == Field.ANNOTATION)
                .thenComparing(column -> column.field() == Field.METADATA)
                .thenComparing(Column::qualifier)
                .thenComparingInt(column -> plain.indexOf(column.qualified("")))
                .thenComparing(Column::subject);
    }
}
