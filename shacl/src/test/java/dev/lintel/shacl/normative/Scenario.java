package dev.lintel.shacl.normative;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.Model;
import dev.lintel.model.internal.file.Bundled;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import dev.lintel.testing.Fixtures;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A small change to a sound model, which breaks one clause of a normative rule.
 *
 * @param instance the number of the instance that gets the finding, or - for the whole model
 */
record Scenario(String schema, String label, String instance, String words, List<String> changes) {
    static final List<String> SCHEMAS = List.of("IFC2X3", "IFC4", "IFC4X3_ADD2");

    static List<Scenario> all() {
        return SCHEMAS.stream()
                .flatMap(schema -> lines("scenarios.txt", schema).stream()
                        .map(line -> line.split(" \\| "))
                        .map(row -> new Scenario(schema, row[0], row[1], row[2], List.of(row[3].split(" ; ")))))
                .toList();
    }

    String code() {
        return label.split("_")[0];
    }

    Model model() {
        return model(schema, changes);
    }

    /** The sound model of a schema, with changes. Attributes that are not named are unset. */
    static Model model(String schemaName, List<String> changes) {
        Schema schema = Schema.of(schemaName);
        Map<Integer, Map<String, String>> instances = new TreeMap<>();
        for (String line : Stream.concat(lines("sound.txt", schemaName).stream(), changes.stream())
                .toList()) {
            List<String> words = List.of(line.split(" "));
            int number = Integer.parseInt(words.get(0));
            if (!words.get(1).contains("=")) {
                instances.put(number, new HashMap<>(Map.of("", words.get(1), "GlobalId", "'%022d'".formatted(number))));
            }
            words.stream()
                    .filter(word -> word.contains("="))
                    .map(word -> word.split("="))
                    .forEach(pair -> instances.get(number).put(pair[0], pair[1]));
        }
        StringBuilder data = new StringBuilder();
        instances.forEach((number, values) -> {
            Entity entity = schema.entity(values.get("")).orElseThrow();
            data.append(entity.attributes().stream()
                    .map(attribute -> values.getOrDefault(attribute.name(), entity.derives(attribute) ? "*" : "$"))
                    .collect(Collectors.joining(
                            ",", "#" + number + "=" + entity.name().toUpperCase(Locale.ROOT) + "(", ");\n")));
        });
        return Fixtures.read(Fixtures.step(schemaName, data.toString())
                .replace("FILE_DESCRIPTION(('')", "FILE_DESCRIPTION(('ViewDefinition [CoordinationView_V2.0]')")
                .getBytes(UTF_8));
    }

    /** The lines of the sections whose heading names the schema. */
    private static List<String> lines(String file, String schema) {
        List<String> lines = new ArrayList<>();
        boolean wanted = false;
        for (String line : Bundled.lines(Scenario.class, "/normative/" + file).toList()) {
            if (line.startsWith("[")) {
                wanted =
                        line.equals("[all]") || List.of(line.split("[\\[ \\]]")).contains(schema);
            } else if (wanted) {
                lines.add(line);
            }
        }
        return lines;
    }

    @Override
    public String toString() {
        return label + " in " + schema + " by " + changes;
    }
}
