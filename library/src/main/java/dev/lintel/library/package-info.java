/**
 * The files that property libraries are kept in. {@link dev.lintel.library.LibraryReader} reads them, {@link
 * dev.lintel.library.LibraryWriter} writes them, and {@link dev.lintel.library.LibraryDiff} compares two versions.
 */
package dev.lintel.library;
