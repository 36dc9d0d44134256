package dev.lintel.library.internal.sheet;

import dev.lintel.library.internal.read.Glossary;
import dev.lintel.library.internal.read.Numerals;
import dev.lintel.model.library.internal.Texts;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A list of values as typed. It is split at the first of these that it has: a bar, a line break, a semicolon, a comma,
 * a slash, the word for "or".
 *
 * @param open whether the values are only examples, as in "red, green, etc."
 * @param doubt how else the cell could be meant, if it could
 */
record TypedList(List<String> values, boolean open, Optional<String> doubt) {
    /** The comma of a reaction-to-fire class such as B-s1,d0 (EN 13501-1) is part of the class. */
    private static final String NOT_IN_FIRE_CLASS = "(?!(?<=s\\d,) ?d\\d)";

    private static final Pattern SPACED_COMMA = Pattern.compile("," + NOT_IN_FIRE_CLASS + "[\\s\\p{Z}]");
    private static final Pattern COMMA = Pattern.compile("," + NOT_IN_FIRE_CLASS);
    private static final Pattern SEVERAL_COMMAS = Pattern.compile(",[^, ]++,[^ ]");
    private static final Pattern DECORATION =
            Pattern.compile("^(?:[•·▪*–-]\\s++|•)|^[\"„“'](?=.+[\"“”']$)|(?<=^[\"„“'].{1,200})[\"“”']$");
    private static final Pattern OPEN = Pattern.compile(Glossary.LISTS.words().stream()
            .filter(word -> word.meaning().equals("OPEN"))
            .map(word -> Pattern.quote(word.text()))
            .collect(Collectors.collectingAndThen(
                    Collectors.joining("|", "(?:", ")"),
                    words -> "(?iu)^" + words + "[\\s:.]|(?:[\\s,;/]" + words + "|\\.\\.\\.|…)\\.?$")));

    /** @param alone whether the cell is all that is said of the property's values, and not one of a row for each */
    static TypedList parse(String cell, boolean numeric, boolean alone, Dialect dialect) {
        if (cell.contains("|")) {
            return new TypedList(Cells.barred(cell), false, Optional.empty());
        }
        String text = cell.matches("(?s)\\[[^\\[]*]|\\{[^{]*}")
                ? cell.substring(1, cell.length() - 1).replace("\",\"", "\", \"")
                : cell;
        TypedList list = split(text, numeric, alone, dialect);
        List<String> values = list.values.stream()
                .map(value -> Texts.clean(DECORATION.matcher(Texts.clean(value)).replaceAll("")))
                .filter(value -> !value.isEmpty())
                .toList();
        return new TypedList(values, OPEN.matcher(text).find(), list.doubt);
    }

    private static TypedList split(String text, boolean numeric, boolean alone, Dialect dialect) {
        if (text.contains("\n") || text.contains(";")) {
            return sure(List.of(text.split(text.contains("\n") ? "[,;]?\n" : ";")));
        }
        if (SPACED_COMMA.matcher(text).find()) {
            return withOr(List.of(SPACED_COMMA.split(text)), dialect);
        }
        if (text.contains(",") && !text.contains(" / ")) {
            // Where the comma is the decimal mark, a single one does not separate.
            boolean decimal = numeric
                    && (dialect.numerals() == Numerals.COMMA || dialect.numerals() == Numerals.EITHER)
                    && !SEVERAL_COMMAS.matcher(text).find();
            return new TypedList(
                    decimal ? List.of(text) : List.of(COMMA.split(text)),
                    false,
                    Optional.of("a comma with no space after it may separate values, or be part of one"));
        }
        if (!alone) {
            return sure(List.of(text));
        }
        if (text.contains(" / ")) {
            return sure(List.of(text.split(" / ")));
        }
        List<String> slashed = List.of(text.split("/"));
        // The concrete class C20/25 is one value, and so is an address.
        boolean alike = slashed.stream()
                        .map(part -> part.matches("\\s*\\d.*"))
                        .distinct()
                        .count()
                == 1;
        return slashed.size() > 1 && alike && !text.contains("//") && !text.matches(".*\\d/\\d.*\\p{L}.*")
                ? new TypedList(slashed, false, Optional.of("a slash may separate values, or be part of one"))
                : withOr(List.of(text), dialect);
    }

    /** Splits the last value of "A, B or C". Only the sheet's own language counts, since Dutch "of" is also English. */
    private static TypedList withOr(List<String> values, Dialect dialect) {
        String or = Glossary.LISTS.words().stream()
                .filter(word -> word.meaning().equals("OR") && word.language().equals(dialect.language()))
                .map(word -> Pattern.quote(word.text()))
                .collect(Collectors.joining("|", "(?:^| )(?:", ") "));
        String[] last = values.isEmpty()
                ? new String[] {""}
                : values.get(values.size() - 1).split(or);
        return last.length == 1
                ? sure(values)
                : new TypedList(
                        Stream.concat(values.stream().limit(values.size() - 1), Stream.of(last))
                                .toList(),
                        false,
                        Optional.of("the word for 'or' may separate values, or be part of one"));
    }

    private static TypedList sure(List<String> values) {
        return new TypedList(values, false, Optional.empty());
    }
}
