/**
 * The {@code lintel} command. Each subcommand turns its options into calls of the other modules.
 */
package dev.lintel.cli;
