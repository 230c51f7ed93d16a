package dev.wirecurses.bench.scene;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import dev.wirecurses.bench.wire.Call;
import dev.wirecurses.bench.wire.CallMeter;
import dev.wirecurses.bench.wire.ShippedVisits;
import dev.wirecurses.bench.wire.Visit;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testing.Vterm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code bin/bench compression}. */
@Command(name = "compression", description = "Counts bytes on the wire with compression and without.")
public final class CompressionCommand implements Callable<Integer> {
    private static final int FRAMES = 300;

    @Parameters(paramLabel = "SCENE", description = "Scene files to play in place of the apps and the built-in scenes.")
    private List<Path> files = new ArrayList<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!Vterm.isAvailable()
                || Prerequisites.find("ssh").isEmpty()
                || Prerequisites.find("script").isEmpty()) {
            throw new IOException(
                    "libvterm, ssh and script are needed (Debian: apt-get install libvterm0 openssh-client bsdutils)");
        }
        ((Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME)).setLevel(Level.ERROR);
        Table table = new Table("Bytes to the caller")
                .cells(List.of("Frames", "Telnet", "MCCP2", "Ratio", "SSH", "With -C", "Ratio"));
        try (CallMeter meter = new CallMeter()) {
            for (Visit visit : visits()) {
                System.err.println("bench: playing " + visit.name());
                table.row(visit.name());
                for (Protocol protocol : List.of(Protocol.TELNET, Protocol.SSH)) {
                    CallMeter.Result plain = meter.measure(new Call(visit, protocol, false));
                    CallMeter.Result compressed = meter.measure(new Call(visit, protocol, true));
                    if (protocol == Protocol.TELNET) {
                        table.count(plain.frames());
                    }
                    table.count(plain.bytes())
                            .count(compressed.bytes())
                            .number((double) compressed.bytes() / plain.bytes(), 2);
                    warnIfUnlike(plain, compressed);
                }
            }
        }
        System.out.print(table);
        return 0;
    }

    private List<Visit> visits() throws IOException {
        List<Visit> visits = new ArrayList<>();
        if (files.isEmpty()) {
            visits.addAll(ShippedVisits.all());
            Workloads.generate(1, FRAMES).forEach(scene -> visits.add(SceneApp.visit(scene)));
            RecordedScenes.all().forEach(scene -> visits.add(SceneApp.visit(scene)));
        }
        for (Path file : files) {
            visits.add(SceneApp.visit(SceneFile.read(file)));
        }
        return visits;
    }

    /** An app that moves by the clock draws more frames on a busy machine, and then the ratio is not a fair one. */
    private static void warnIfUnlike(CallMeter.Result plain, CallMeter.Result compressed) {
        if (Math.abs(plain.frames() - compressed.frames()) > 1 + plain.frames() / 20) {
            System.err.println("bench: the calls differ: " + plain.frames() + " frames without compression, and "
                    + compressed.frames() + " with it");
        }
    }
}
