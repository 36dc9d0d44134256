package dev.lintel.rdf.internal.library;

import dev.lintel.model.library.PropertyTemplate;
import java.util.List;
import java.util.stream.Stream;

/**
 * A term of a library, with its place.
 *
 * @param path what follows the base in its IRI
 * @param position among the terms beside it, from 1
 * @param members the properties of a set or of a complex property
 */
public record Entry<T>(T term, String path, int position, List<Entry<PropertyTemplate>> members) {
    /** The members, each followed by its own at every depth. */
    public List<Entry<PropertyTemplate>> allMembers() {
        return members.stream()
                .flatMap(member -> Stream.concat(Stream.of(member), member.allMembers().stream()))
                .toList();
    }
}
