package dev.lintel.ids;

import java.time.LocalDate;
import java.util.Optional;

/**
 * The metadata of an IDS. None of it changes a verdict.
 *
 * @param author an email address
 */
public record IdsInfo(
        String title,
        Optional<String> copyright,
        Optional<String> version,
        Optional<String> description,
        Optional<String> author,
        Optional<LocalDate> date,
        Optional<String> purpose,
        Optional<String> milestone) {
    public static IdsInfo titled(String title) {
        Optional<String> none = Optional.empty();
        return new IdsInfo(title, none, none, none, none, Optional.empty(), none, none);
    }
}
