package dev.lintel.model.library;

/**
 * A part of a library that a format cannot hold.
 *
 * @param what the sort of thing, in the plural, such as {@code patterns}
 * @param where the term that has it, such as {@code Pset_WallCommon/Reference}
 */
public record Omission(String what, String where) {}
