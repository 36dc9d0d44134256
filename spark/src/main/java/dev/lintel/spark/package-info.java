/** A Spark job that exports and checks many models. It uses only Lintel's public API. */
package dev.lintel.spark;
