package dev.lintel.rules.internal.normative;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.Model;
import dev.lintel.model.Severity;
import dev.lintel.model.internal.file.Bundled;
import dev.lintel.model.schema.Schema;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * One rule of buildingSMART's Validation Service.
 *
 * @param version the version of the service's text that Lintel follows
 * @param releases those of IFC2X3, IFC4 and IFC4X3 that it applies to
 * @param summary what must hold, as a sentence without its full stop
 * @param modelView the view that a file's header must name for the rule to apply; no shape sees the header
 */
public record NormativeRule(
        String code,
        int version,
        Severity severity,
        List<String> releases,
        String summary,
        Optional<String> modelView) {
    static final List<String> RELEASES = List.of("IFC2X3", "IFC4X3", "IFC4");

    private static final Map<String, NormativeRule> BY_CODE = new TreeMap<>();

    static {
        Bundled.lines(NormativeRule.class, "rules.txt")
                .map(line -> line.split(" \\| ", -1))
                .forEach(row -> BY_CODE.put(
                        row[0],
                        new NormativeRule(
                                row[0],
                                Integer.parseInt(row[1]),
                                Severity.valueOf(row[2].toUpperCase(Locale.ROOT)),
                                List.of(row[3].split(",")),
                                row[4],
                                Stream.of(row).skip(5).findFirst())));
    }

    /** In the order of their codes. */
    public static List<NormativeRule> all() {
        return List.copyOf(BY_CODE.values());
    }

    public static NormativeRule of(String code) {
        return requireNonNull(BY_CODE.get(code), code);
    }

    /** The release whose rules a schema gets: IFC4X1 gets those of IFC4. Empty for a schema that is not IFC. */
    static String release(Schema schema) {
        return RELEASES.stream()
                .filter(schema.name().toUpperCase(Locale.ROOT)::startsWith)
                .findFirst()
                .orElse("");
    }

    public boolean appliesTo(Schema schema) {
        return releases.contains(release(schema));
    }

    boolean appliesTo(Model model) {
        return appliesTo(model.schema())
                && modelView
                        .map(view -> model.header().descriptions().stream().anyMatch(text -> text.contains(view)))
                        .orElse(true);
    }
}
