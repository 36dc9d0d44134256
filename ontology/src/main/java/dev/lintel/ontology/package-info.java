/**
 * A schema as an OWL {@link dev.lintel.ontology.Ontology}, and Lintel's own {@link dev.lintel.ontology.Vocabulary}.
 */
package dev.lintel.ontology;
