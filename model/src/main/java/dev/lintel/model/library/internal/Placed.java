package dev.lintel.model.library.internal;

/** Something that was read, with its place in the file. */
public record Placed<T>(T value, Place place) {
    public <U> Placed<U> with(U other) {
        return new Placed<>(other, place);
    }
}
