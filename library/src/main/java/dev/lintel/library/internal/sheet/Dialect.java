package dev.lintel.library.internal.sheet;

import dev.lintel.library.internal.read.Glossary;
import dev.lintel.library.internal.read.Numerals;
import dev.lintel.library.internal.sheet.Column.Field;
import dev.lintel.library.internal.table.Table;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The conventions that one sheet follows.
 *
 * @param language the language of the headers
 * @param ownHeaders whether the headers are spelled as Lintel writes them
 */
record Dialect(Numerals numerals, String language, boolean ownHeaders) {
    private static final Pattern NUMERAL = Pattern.compile("\\d++(?:[.,]\\d++)*+");

    static Dialect of(Table table, HeaderRow header, List<Table.Row> body) {
        Numerals judged = table.numerals()
                .judgingBy(header.positions().entrySet().stream()
                        .filter(entry -> entry.getKey().field().isLimit()
                                || entry.getKey().field() == Field.RANGE)
                        .flatMap(entry -> body.stream().map(row -> row.cell(entry.getValue())))
                        .filter(cell -> !cell.matches("(?s)[\\[\\](].*"))
                        .flatMap(cell -> NUMERAL.matcher(cell).results().map(MatchResult::group)));
        // In a workbook, numeric cells have a decimal point, whichever mark its text cells use.
        Numerals numerals = table.isInWorkbook() && judged == Numerals.COMMA ? Numerals.EITHER : judged;
        String language = Glossary.SPOKEN.stream()
                .max(Comparator.comparingLong(each -> header.row().cells().stream()
                        .filter(cell -> Glossary.HEADERS.lookUp(cell).stream()
                                .anyMatch(word -> word.language().equals(each)))
                        .count()))
                .orElseThrow();
        boolean ownHeaders = header.positions().entrySet().stream()
                .allMatch(entry -> entry.getKey().field() == Field.ANNOTATION
                        || Spellings.header(entry.getKey()).equals(header.row().cell(entry.getValue())));
        return new Dialect(numerals, language, ownHeaders);
    }
}
