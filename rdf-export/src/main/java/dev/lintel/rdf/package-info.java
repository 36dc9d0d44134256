/**
 * Models and libraries as RDF. {@link dev.lintel.rdf.Source} reads IFC or RDF, {@link dev.lintel.rdf.RdfExport} gives
 * the triples, and {@link dev.lintel.rdf.Sparql} answers queries.
 */
package dev.lintel.rdf;
