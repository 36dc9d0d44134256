/**
 * Validation. {@link dev.lintel.shacl.Validator} checks a model, and {@link dev.lintel.shacl.ShapesExport} gives the
 * checks as SHACL shapes for other engines.
 */
package dev.lintel.shacl;
