package dev.lintel.publish;

import java.util.List;

/**
 * The result of publishing a site.
 *
 * @param pages how many HTML pages were made, those of a new release included
 * @param findings what the check of the library found, in words: "2 violations, 1 warning". The site lists them
 * @param notes files of the user's that were in the way and were kept
 */
public record Publication(int pages, String findings, List<String> notes) {
    public Publication {
        notes = List.copyOf(notes);
    }
}
