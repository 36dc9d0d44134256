package dev.lintel.publish.internal.site;

import dev.lintel.model.LintelException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A publisher's own logo and stylesheet. */
public record Branding(Optional<Path> logo, Optional<Path> stylesheet) {
    private static final String STYLESHEET = "custom.css";
    private static final Pattern IMAGE = Pattern.compile("(?s).*(\\.(?:svg|png|jpe?g))");

    Optional<String> logoFile() {
        return logo.map(file -> {
            Matcher name = IMAGE.matcher(file.toString().toLowerCase(Locale.ROOT));
            if (!name.matches()) {
                throw LintelException.at(file.toString(), 0, "a logo must be an .svg, .png or .jpg file");
            }
            return "site-logo" + name.group(1);
        });
    }

    List<String> stylesheets() {
        return stylesheet.isPresent() ? List.of("site.css", STYLESHEET) : List.of("site.css");
    }

    /** The files that every page needs, by name. */
    Map<String, byte[]> assets() {
        Map<String, byte[]> assets = new HashMap<>();
        Stream.of("site.css", "site.js", "icon.svg")
                .forEach(name -> assets.put(name, SiteFiles.resource("/dev/lintel/publish/" + name)));
        logo.ifPresent(file -> assets.put(logoFile().orElseThrow(), read(file)));
        stylesheet.ifPresent(file -> assets.put(STYLESHEET, read(file)));
        return assets;
    }

    static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw LintelException.io(file.toString(), e);
        }
    }
}
