package dev.lintel.library.internal.sheet;

import dev.lintel.library.internal.read.Glossary;
import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.model.property.Unit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Limits as typed: {@code 0..100}, {@code > 0}, {@code von 0,6 bis 2,5 m}, {@code ]0; 1]}, {@code 0 < x ≤ 1}. */
record TypedRange(Optional<End> lower, Optional<End> upper) {
    static final TypedRange NONE = new TypedRange(Optional.empty(), Optional.empty());

    private static final int LONGEST = 200;
    private static final String BEFORE_NUMBER = "(?:[\\s:.]++(?=[+−-]?\\d|[€£])|(?=\\d))";
    private static final Pattern DASH =
            Pattern.compile("(?<=[\\d\\p{L}%°²³€£])(?<!\\d[eE])\\s*[-–—]\\s*(?=[+−€£-]?\\d)");
    private static final Pattern INTERVAL =
            Pattern.compile("([\\[\\](])([^;~]+?)(?:[;~]|, |,(?=[^,;~]*$))([^;~]+?)([\\[\\])])(.*)");
    private static final Pattern CHAIN = Pattern.compile("([^<≤]+)([<≤])\\s*\\p{L}+\\s*([<≤].+)");
    private static final Pattern PART = Pattern.compile("[&;,\\s]*+(~?)\\s*+([<>≤≥=]*+)([^~&<>≤≥]*+)");

    /** The sign for each meaning of a word. */
    private static final Map<String, String> SIGNS =
            Map.of("TO", "~", "AND", "&", "FROM", "≥", "AT_LEAST", "≥", "AT_MOST", "≤", "ABOVE", ">", "BELOW", "<");

    private static final Pattern LEADING_WORD = words(SIGNS.keySet(), BEFORE_NUMBER);
    private static final Pattern JOINING_WORD = words(Set.of("TO", "AND"), "\\s*+(?=[<>≤≥])");
    private static final Pattern TRAILING_WORD = words(Set.of("OR_MORE", "OR_LESS"), "$");

    record End(TypedNumber amount, boolean inclusive) {}

    /** Empty unless the whole text states one limit or two. A bare number does not. */
    static Optional<TypedRange> parse(String text, @Nullable Unit unit) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        String signs = inSigns(text);
        List<MatchResult> parts = PART.matcher(signs)
                .results()
                .filter(part -> !part.group().isBlank())
                .toList();
        if (parts.size() > 2 || !signs.matches("(?s).*[~<>≤≥].*")) {
            return Optional.empty();
        }
        Map<Boolean, End> ends = new HashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            MatchResult part = parts.get(i);
            String sign = part.group(2);
            String number = part.group(3).replaceFirst("[;,\\s]+$", "");
            boolean isLower = sign.isEmpty() ? i == 0 && part.group(1).isEmpty() : sign.matches("[>≥]");
            if (sign.isEmpty()
                    && (TypedWords.isNothing(number.strip()) || number.strip().matches("[*n]"))) {
                continue;
            }
            Optional<TypedNumber> amount = TypedNumber.parse(number, unit);
            if (amount.isEmpty()
                    || !sign.matches("[<>≤≥]?")
                    || ends.put(isLower, new End(amount.get(), !sign.matches("[<>]"))) != null) {
                return Optional.empty();
            }
        }
        Optional<End> upper = Optional.ofNullable(ends.get(false));
        // In "0.6 to 2.5 m" both numbers are metres.
        Optional<End> lower = Optional.ofNullable(ends.get(true))
                .map(end -> new End(end.amount.orIn(upper.flatMap(other -> other.amount.unit())), end.inclusive));
        return ends.isEmpty() ? Optional.empty() : Optional.of(new TypedRange(lower, upper));
    }

    /** The text with only the signs {@code < ≤ > ≥}, a tilde for "to" and an ampersand for "and". */
    private static String inSigns(String text) {
        String whole = Glossary.RANGES.meaning(text).orElse("");
        if (whole.equals("POSITIVE") || whole.equals("NOT_NEGATIVE")) {
            return whole.equals("POSITIVE") ? ">0" : "≥0";
        }
        String signs = text.replaceAll("\\p{Z}", " ")
                .replaceAll(">=|=>|⩾|≧", "≥")
                .replaceAll("<=|=<|⩽|≦", "≤")
                .replaceAll("\\.{2,}|…|÷", "~")
                .replaceFirst("^(?:±|\\+/-)\\s*(.+)", "-$1~$1")
                .replaceFirst("^(.*\\d)\\s*\\+$", "≥$1");
        Matcher trailing = TRAILING_WORD.matcher(signs);
        if (trailing.find()) {
            signs = (meaning(trailing).equals("OR_MORE") ? "≥" : "≤") + signs.substring(0, trailing.start());
        }
        signs = LEADING_WORD.matcher(signs).replaceAll(word -> SIGNS.getOrDefault(meaning(word), ""));
        signs = JOINING_WORD.matcher(signs).replaceAll(word -> SIGNS.getOrDefault(meaning(word), ""));
        signs = signs.contains("~") ? signs : DASH.matcher(signs).replaceFirst("~");
        Matcher interval = INTERVAL.matcher(signs);
        if (interval.matches()) {
            return end(interval.group(1).equals("[") ? "≥" : ">", interval.group(2), "")
                    + end(interval.group(4).equals("]") ? "≤" : "<", interval.group(3), interval.group(5));
        }
        Matcher chain = CHAIN.matcher(signs);
        return chain.matches()
                ? (chain.group(2).equals("<") ? ">" : "≥") + chain.group(1) + chain.group(3)
                : signs.replaceFirst("^\\p{L}\\s*(?=[<>≤≥])", "");
    }

    private static String end(String sign, String number, String unit) {
        return TypedWords.isNothing(number.strip()) ? "" : sign + number + unit;
    }

    private static String meaning(MatchResult word) {
        return Glossary.RANGES.meaning(word.group(1)).orElse("");
    }

    /** Matches the words of these meanings, the longest first. */
    private static Pattern words(Set<String> meanings, String followedBy) {
        return Pattern.compile(Glossary.RANGES.words().stream()
                .filter(word -> meanings.contains(word.meaning()))
                .map(Glossary.Word::text)
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?iu)(?<![\\p{L}/])(", ")" + followedBy)));
    }

    /** The units that stand in the range. */
    Stream<Unit> units() {
        return Stream.concat(lower.stream(), upper.stream()).flatMap(end -> end.amount.unit().stream());
    }
}
