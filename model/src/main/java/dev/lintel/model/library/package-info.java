/**
 * Property libraries, whichever format they came from. Start at {@link dev.lintel.model.library.PropertyLibrary}.
 */
package dev.lintel.model.library;
