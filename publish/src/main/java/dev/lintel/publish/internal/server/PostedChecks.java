package dev.lintel.publish.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.ids.Ids;
import dev.lintel.library.LibraryReader;
import dev.lintel.library.LoadedLibrary;
import dev.lintel.model.FindingKind;
import dev.lintel.model.internal.file.FileNames;
import dev.lintel.shacl.Validator;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a request adds to the server's checks: the files {@code ids} and {@code library} of its form, and the
 * parameters {@code only} and {@code normative}.
 */
final class PostedChecks {
    /** Holds one warning about a posted IDS or library, percent-encoded. It is repeated for each. */
    private static final String WARNING = "Lintel-Warning";

    private static final int MAX_WARNINGS = 8;
    private static final int MAX_WARNING_LENGTH = 500;

    private PostedChecks() {}

    /** Whether a file of a form is something to check against, and not the model. */
    static boolean isCheck(Part file) {
        return file.getName().equals("library") || isIds(file);
    }

    private static boolean isIds(Part file) {
        return file.getName().equals("ids")
                || (!file.getName().equals("library")
                        && FileNames.extension(file.getSubmittedFileName()).equals("ids"));
    }

    static Validator addTo(Validator plain, List<Part> files, Exchange exchange) throws IOException {
        Validator validator = exchange.parameter("normative").equals(Optional.of("true")) ? plain.normative() : plain;
        List<String> warnings = new ArrayList<>();
        for (Part file : files) {
            String name = Upload.shownName(file.getSubmittedFileName(), file.getName());
            try (InputStream in = file.getInputStream()) {
                if (isIds(file)) {
                    Ids ids = Ids.read(in, name);
                    ids.warnings().forEach(warning -> warnings.add(warning.format(name)));
                    validator = validator.withIds(ids);
                } else {
                    LoadedLibrary loaded = LibraryReader.create().read(in, name);
                    loaded.diagnostics().values().forEach(all -> all.forEach(each -> warnings.add(each.format(name))));
                    validator = validator.withLibrary(loaded.library());
                }
            }
        }
        send(warnings, exchange);
        Optional<Set<FindingKind>> kinds =
                exchange.parameter("only").filter(list -> !list.isBlank()).map(PostedChecks::kinds);
        if (kinds.filter(all -> all.contains(FindingKind.IDS)).isPresent()
                && files.stream().noneMatch(PostedChecks::isIds)) {
            throw new Refusal(Refusal.BAD_REQUEST, "only=ids has nothing to check; post a form with the file 'ids'");
        }
        return kinds.map(validator::only).orElse(validator);
    }

    /** Headers have little room. */
    private static void send(List<String> warnings, Exchange exchange) {
        Stream<String> more = Stream.of("and " + (warnings.size() - MAX_WARNINGS) + " more")
                .filter(any -> warnings.size() > MAX_WARNINGS);
        Stream.concat(warnings.stream().limit(MAX_WARNINGS), more)
                .map(warning -> URLEncoder.encode(warning, UTF_8).replace("+", "%20"))
                .map(encoded -> encoded.length() <= MAX_WARNING_LENGTH
                        ? encoded
                        : encoded.substring(0, Math.max(encoded.lastIndexOf("%20", MAX_WARNING_LENGTH), 0)) + "...")
                .forEach(encoded -> exchange.response().addHeader(WARNING, encoded));
    }

    private static Set<FindingKind> kinds(String list) {
        return Stream.of(list.split(",", -1))
                .map(word -> Stream.of(FindingKind.values())
                        .filter(kind -> kind.label().equalsIgnoreCase(word.strip()))
                        .findFirst()
                        .orElseThrow(() -> new Refusal(
                                Refusal.BAD_REQUEST,
                                "the parameter 'only' takes "
                                        + Stream.of(FindingKind.values())
                                                .map(FindingKind::label)
                                                .collect(Collectors.joining(", ")))))
                .collect(Collectors.toSet());
    }
}
