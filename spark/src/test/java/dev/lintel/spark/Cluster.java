package dev.lintel.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lintel.testing.Fixtures;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;

/** A standalone Spark master with two worker processes, all on the loopback address. */
final class Cluster implements AutoCloseable {
    private static final Path HOME = Fixtures.ROOT.resolve("spark/src/test/spark-home/target");
    private static final String LOOPBACK = "127.0.0.1";
    private static final String QUICK = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

    private final Path folder;
    private final String master;
    private final List<Process> processes = new ArrayList<>();

    Cluster(Path folder) throws Exception {
        assumeTrue(
                Files.isDirectory(HOME.resolve("jars")),
                "Spark is not installed: run mvn -f spark/src/test/spark-home");
        this.folder = folder;
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName(LOOPBACK))) {
            port = free.getLocalPort();
        }
        master = "spark://" + LOOPBACK + ":" + port;
        start(
                "master",
                "org.apache.spark.deploy.master.Master --host " + LOOPBACK + " --port " + port + " --webui-port 0",
                List.of());
        await(() -> log("master").contains("I have been elected leader"));
        for (String worker : List.of("worker1", "worker2")) {
            start(
                    worker,
                    "org.apache.spark.deploy.worker.Worker --host " + LOOPBACK
                            + " --webui-port 0 --cores 1 --memory 1g --work-dir",
                    List.of(folder.resolve(worker).toString(), master));
        }
        await(() -> log("worker1").contains("Successfully registered")
                && log("worker2").contains("Successfully registered"));
    }

    /** Starts the job as spark-submit does. Its output goes to the log "job". */
    Process submit(List<String> arguments) throws IOException {
        List<String> all = new ArrayList<>(List.of("--conf", "spark.executor.extraJavaOptions=" + QUICK));
        all.add(Fixtures.ROOT.resolve("spark/target/lintel-spark.jar").toString());
        all.addAll(arguments);
        return start(
                "job",
                "org.apache.spark.deploy.SparkSubmit --master " + master
                        + " --conf spark.ui.enabled=false --conf spark.driver.host=" + LOOPBACK,
                all);
    }

    /** The executors that this cluster's workers have started. */
    Stream<ProcessHandle> executors() {
        return processes.subList(1, 3).stream().flatMap(Process::children);
    }

    String log(String name) throws IOException {
        return new String(Files.readAllBytes(folder.resolve(name + ".log")), UTF_8);
    }

    static void await(Callable<Boolean> condition) throws Exception {
        Instant deadline = Instant.now().plus(Duration.ofMinutes(5));
        while (!condition.call()) {
            assertThat(Instant.now()).as("the time to wait for Spark").isBefore(deadline);
            Thread.sleep(50);
        }
    }

    private Process start(String name, String words, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                HOME.resolve("jars") + File.separator + "*"));
        command.addAll(List.of(
                (JavaModuleOptions.defaultModuleOptions() + " " + QUICK + " -Dspark.master.rest.enabled=false " + words)
                        .split(" +")));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        HOME.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        LOOPBACK,
                        "SPARK_LOCAL_DIRS",
                        folder.toString()));
        Process process = builder.start();
        processes.add(process);
        return process;
    }

    @Override
    public void close() {
        List<ProcessHandle> all = processes.stream()
                .flatMap(each -> Stream.concat(Stream.of(each.toHandle()), each.descendants()))
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        processes.forEach(each -> each.onExit().join());
    }
}
