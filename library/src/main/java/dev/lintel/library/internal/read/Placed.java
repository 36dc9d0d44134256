package dev.lintel.library.internal.read;

/** Something that was read, and where. */
public record Placed<T>(T value, Place place) {
    public <U> Placed<U> with(U other) {
        return new Placed<>(other, place);
    }
}
