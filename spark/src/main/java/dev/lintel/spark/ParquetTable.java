package dev.lintel.spark;

import java.io.IOException;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.util.HadoopOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;

/** The tables, with their columns. Each has the column {@code model} too, which holds the IRI of the model's graph. */
enum ParquetTable {
    MODELS(
            "source schema fingerprint",
            "int64 bytes; int64 instances; int64 violations; int64 warnings; boolean readable; boolean conforms"),
    FINDINGS("severity kind rule entity global_id name message", "int64 instance; int64 line"),
    PROPERTIES(
            "global_id entity name set property term source holder role value measure_type unit si_unit",
            "int64 instance; int64 position; double number; double si_value");

    /** Gives the rows of one model. */
    interface Rows {
        void addTo(Sink sink) throws IOException;
    }

    /** Makes rows and takes them. */
    record Sink(MessageType columns, String model, ParquetWriter<Group> writer) {
        Group row() {
            return new SimpleGroup(columns).append("model", model);
        }

        void add(Group row) throws IOException {
            writer.write(row);
        }
    }

    private final String schema;

    ParquetTable(String texts, String others) {
        Stream<String> columns = Stream.concat(
                Stream.of(("model " + texts).split(" ")).map(name -> "binary " + name + " (STRING)"),
                Stream.of(others.split("; ")));
        schema = columns.map(column -> "optional " + column + ";")
                .collect(Collectors.joining(" ", "message row { ", " }"));
    }

    String folder() {
        return name().toLowerCase(Locale.ROOT);
    }

    void write(Portfolio portfolio, ModelFile model, Rows rows) throws IOException {
        MessageType columns = MessageTypeParser.parseMessageType(schema);
        Configuration hadoop = new Configuration(portfolio.hadoop().value());
        portfolio.write(portfolio.rows(this, model), file -> {
            try (ParquetWriter<Group> writer = ExampleParquetWriter.builder(HadoopOutputFile.fromPath(file, hadoop))
                    .withConf(hadoop)
                    .withType(columns)
                    .withCompressionCodec(CompressionCodecName.SNAPPY)
                    .build()) {
                rows.addTo(new Sink(columns, model.graph(), writer));
            }
        });
    }
}
