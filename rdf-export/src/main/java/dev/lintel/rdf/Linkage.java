package dev.lintel.rdf;

/**
 * How many of a model's properties were linked to a library's terms. A type's property counts once for each element
 * that has it.
 *
 * @param source the name of the model's file
 * @param linked the properties that are written with a term
 * @param unlinked the properties that stay as in the properties view
 */
public record Linkage(String source, long linked, long unlinked) {}
