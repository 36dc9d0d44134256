package dev.lintel.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;

/**
 * The output folder. Each model has one file of its own in each of its four folders, and each file appears whole, so a
 * task that Spark runs again replaces what it wrote before. The row in {@code models} comes last, and marks a model as done.
 */
record Portfolio(String folder, SerializableConfiguration hadoop) implements Serializable {
    /** Fills a file that does not exist yet. */
    interface Content {
        void writeTo(Path file) throws IOException;
    }

    /** The models that have no up-to-date output, in their order. */
    List<ModelFile> due(List<ModelFile> models, SparkSession spark) throws IOException {
        FileSystem files = files();
        files.delete(scratch(), true);
        Path table = new Path(folder, ParquetTable.MODELS.folder());
        Map<String, Row> done = new HashMap<>();
        if (files.exists(table) && files.listStatus(table).length > 0) {
            spark.read()
                    .parquet(table.toString())
                    .select("model", "source", "fingerprint")
                    .collectAsList()
                    .forEach(row -> done.put(row.getString(0), row));
        }
        List<ModelFile> due = new ArrayList<>();
        for (ModelFile model : models) {
            Row row = done.get(model.graph());
            String earlier = row == null ? model.source() : row.getString(1);
            boolean moved = !earlier.equals(model.source());
            if (moved && exists(new Path(earlier))) {
                throw model.clash(earlier);
            }
            if (row == null || moved || !model.fingerprint().equals(row.getString(2))) {
                due.add(model);
            }
        }
        return due;
    }

    Path graph(ModelFile model) {
        return new Path(folder, "graphs/" + model.key() + ".nq.gz");
    }

    Path rows(ParquetTable table, ModelFile model) {
        return new Path(folder, table.folder() + "/" + model.key() + ".parquet");
    }

    void write(Path file, Content content) throws IOException {
        FileSystem files = files();
        Path partial = new Path(scratch(), UUID.randomUUID().toString());
        try {
            content.writeTo(partial);
            files.mkdirs(file.getParent());
            delete(file);
            if (!files.rename(partial, file)) {
                throw new IOException(file + ": it could not be put in place");
            }
        } finally {
            delete(partial);
        }
    }

    void delete(Path file) throws IOException {
        files().delete(file, false);
    }

    FileSystem files() throws IOException {
        return new Path(folder).getFileSystem(hadoop.value());
    }

    private boolean exists(Path file) throws IOException {
        return file.getFileSystem(hadoop.value()).exists(file);
    }

    /** Where files are written until they are whole. The next run clears what a killed executor left here. */
    private Path scratch() {
        return new Path(folder, "_partial");
    }
}
