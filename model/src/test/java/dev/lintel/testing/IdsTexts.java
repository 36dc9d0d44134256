package dev.lintel.testing;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Small IDS files, written in place. */
public final class IdsTexts {
    private IdsTexts() {}

    /**
     * A file with one specification, called S, whose applicability is on line 4 and whose requirements are on line 5.
     * As a shorthand, {@code name{X}} is a simple value, and {@code value{pattern=X|maxLength=5}} is a restriction.
     *
     * @param occurs the attributes of the applicability
     */
    public static String document(String occurs, String applicability, String requirements) {
        return """
                <ids xmlns="http://standards.buildingsmart.org/IDS" xmlns:xs="http://www.w3.org/2001/XMLSchema">
                <info><title>Test</title></info>
                <specifications><specification name="S" ifcVersion="IFC4">
                <applicability %s>%s</applicability>
                <requirements>%s</requirements>
                </specification></specifications>
                </ids>
                """.formatted(occurs, expand(applicability), expand(requirements));
    }

    public static String entity(String name) {
        return "<entity>name{" + name + "}</entity>";
    }

    private static String expand(String shorthand) {
        return Pattern.compile("(\\w+)\\{([^{}]*)}")
                .matcher(shorthand)
                .replaceAll(found -> Matcher.quoteReplacement(
                        "<%1$s>%2$s</%1$s>".formatted(found.group(1), parameter(found.group(2)))));
    }

    private static String parameter(String text) {
        if (!text.contains("=")) {
            return "<simpleValue>" + text + "</simpleValue>";
        }
        return Stream.of(text.split("\\|", -1))
                .map(part -> part.replaceFirst("(\\w+)=(.*)", "<xs:$1 value=\"$2\"/>"))
                .collect(Collectors.joining("", "<xs:restriction base=\"xs:string\">", "</xs:restriction>"));
    }
}
