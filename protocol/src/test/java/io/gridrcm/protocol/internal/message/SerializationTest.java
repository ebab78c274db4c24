package io.gridrcm.protocol.internal.message;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.cut.internal.FindCentres;
import io.gridrcm.cut.internal.WeighCutEdges;
import io.gridrcm.graph.internal.block.BlockBuilder;
import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Meaning;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.View;
import io.gridrcm.metrics.internal.MeasureEnvelope;
import io.gridrcm.metrics.internal.MeasureFactor;
import io.gridrcm.ordering.Kernel;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Start;
import io.gridrcm.ordering.internal.OrderWhole;
import io.gridrcm.ordering.internal.grid.LabelStep;
import io.gridrcm.protocol.internal.layout.CellLimits;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.protocol.internal.layout.Layout;
import io.gridrcm.protocol.internal.settings.Endpoint;
import io.gridrcm.protocol.internal.settings.GridConfig;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Semiring;
import io.gridrcm.sparse.internal.kernel.Overlap;
import io.gridrcm.sparse.internal.operation.Combine;
import io.gridrcm.sparse.internal.operation.Masking;
import io.gridrcm.sparse.internal.operation.MultiplyVector;
import io.gridrcm.sparse.internal.operation.OpenMatrix;
import io.gridrcm.sparse.internal.operation.SetEntry;
import io.gridrcm.sparse.internal.operation.UniteOnGrid;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.serialization.Serialization;
import org.apache.pekko.serialization.SerializationExtension;
import org.apache.pekko.serialization.Serializer;
import org.apache.pekko.serialization.Serializers;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SerializationTest {
    private static final AttemptId ATTEMPT = new AttemptId("job", 2);
    private static final RootFiles FILES = new RootFiles(
            List.of("a.mtx", "b/é.mtx"),
            List.of(0L, 1L << 40),
            Map.of("dropZeros", List.of("true"), "fields", List.of("é,2")),
            true);
    private static ActorSystem<Message> system;

    @BeforeAll
    static void start() throws IOException {
        system = ActorSystem.create(
                Behaviors.empty(), GridConfig.SYSTEM_NAME, GridConfig.member(Endpoint.anyLoopbackPort(), 1));
    }

    @AfterAll
    static void stop() {
        system.terminate();
    }

    static List<Task<?>> tasks() {
        return List.of(
                new Task.StartMeter(),
                new Task.ReadMeter(),
                new Task.OpenOutput("é-{}.mtx", 2, true, -1L << 40, List.of("a receipt"), List.of("in")),
                new Task.WriteDrafts(1, Symmetry.HERMITIAN, 2, Ints.wrap(3, 4)),
                new Task.SealDrafts(),
                new Task.PublishDrafts(),
                new Task.Compute(List.of(
                        new Combine(1, 2, Operator.MIN, Overlap.BOTH, Combine.SCALAR, Double.NEGATIVE_INFINITY),
                        new SetEntry(1, 2, 3, -0.0),
                        new Combine(1, 2, Operator.LESS, Overlap.PASSING, Combine.SCALAR, Double.NaN),
                        new OpenMatrix(
                                1, new Shape(2, 3, Field.COMPLEX), 1L << 40, Duplicates.MIN, BlockBuilder.Form.GRAPH),
                        new LabelStep.BeginLabels(1, 2),
                        new LabelStep.FindSeed(1),
                        new LabelStep.Sweep(1, 2, true, 3, 4, 1L << 40),
                        new LabelStep.KeepSweep(1),
                        new LabelStep.FindComponents(1, 4, true, Start.Rule.GEORGE_LIU),
                        new LabelStep.EndLabels(1, 2, true),
                        new OrderWhole(1, 2, Method.CM, "17", 3, 4, Kernel.UNORDERED),
                        new MeasureEnvelope(1, 2, true),
                        new MeasureFactor(1, 2, true),
                        new FindCentres(1, 2),
                        new WeighCutEdges(1, 2, 3),
                        new UniteOnGrid(1, 2),
                        new MultiplyVector(1, 2, 3, Semiring.MIN_PLUS, new Masking(4, true), true, true))));
    }

    static List<Outcome> outcomes() {
        return List.of(
                new Outcome.Done(),
                new Outcome.Costs(
                        Map.of(Outcome.Part.ORDERING_SORTING, 9L),
                        Map.of(Outcome.Part.ORDERING_SORTING, 1L),
                        2,
                        3,
                        4,
                        5,
                        6),
                new Outcome.Answer(Ints.wrap(3)),
                new Outcome.Storage(true, false),
                new Outcome.Notes(List.of("a warning")),
                new Outcome.Read(List.of("a warning"), List.of(3L, 1L << 33)),
                new Outcome.Surveyed(
                        new Header(
                                new Shape(2, 3, Field.REAL),
                                1L << 33,
                                Symmetry.GENERAL,
                                Meaning.ARCS,
                                true,
                                "weight",
                                0),
                        List.of("REAL", "NONE"),
                        "gmsh",
                        true,
                        List.of("a warning")),
                new Outcome.Found(7),
                new Outcome.Listed(Map.of("b", Map.of("b/é.mtx", 7L))),
                new Outcome.Ids("a\nb"),
                new Outcome.TooManyIds(),
                new Outcome.Refused("a cause"));
    }

    static List<FileTask> fileTasks() {
        return List.of(
                new FileTask.ListFiles(List.of("b")),
                new FileTask.ListIds(FILES, 3, Ints.wrap(2, 0), 1),
                new FileTask.Survey(FILES, View.EDGE_VALUES, 1L << 33),
                new FileTask.FindVertex(FILES, "Zoë"),
                new FileTask.ReadShare(
                        FILES, View.MATRIX, List.of("REAL", "NONE"), 4, new Shape(2, 3, Field.REAL), 1, 2),
                new FileTask.CheckCounts(FILES, List.of("REAL", "NONE"), List.of(4L)),
                new FileTask.CheckList(FILES, new RootList("p.txt", Operand.Type.GROUPS, 1, 3)),
                new FileTask.ReadList(FILES, new RootList("p.txt", Operand.Type.VERTICES, 0, 3), 2, 4));
    }

    static List<Message> messages() {
        Routes routes = new Routes(List.of(system, system), Ints.wrap(0, 0));
        Layout layout = new Layout(new GridShape(2, 3), 4);
        List<Message> messages = new ArrayList<>(List.of(
                new ToCell.Grant(ATTEMPT, 1, 2),
                new ToCell.Chunk(ATTEMPT, 1L << 35, 1, 2, 3, Ints.wrap(-1, Integer.MAX_VALUE)),
                new ToCell.Entries(ATTEMPT, 4, 2, Ints.wrap(), Letter.DRIVER),
                new ToDriver.CellRefused(ATTEMPT, "no double equals it", true),
                new ToCell.Probe(ATTEMPT, system.narrow()),
                new ProbeAnswered(1, 2, 3),
                new EntriesTaken(ATTEMPT, 5),
                new ToWorker.SpawnCells(ATTEMPT, layout, GridTuning.DEFAULT, new CellLimits(99, 999), routes, 1),
                new ToWorker.CheckPulse(ATTEMPT, "node"),
                new ToWorker.StopCells(ATTEMPT),
                new ToDriver.CellsSpawned(ATTEMPT, 3),
                new ToDriver.CellsStopped(ATTEMPT, 3),
                new Letter.Fragment("\0é", true),
                new ToDriver.LevelReached(ATTEMPT, 1, 2, 3),
                new ToDriver.Pulse(ATTEMPT, "node", 4, true, "waits", 1),
                new ToDriver.CellFailed(ATTEMPT, 5, "cause", true),
                new ToDriver.CellLacksRoom(ATTEMPT, "cause", 1L << 40),
                new ToRoster.Register(1, "node", -2, 3, 4, 5, true, List.of("peer"), system.narrow(), system.narrow()),
                new ToRoster.Inquire("peer", system.narrow()),
                new ToRoster.Leave("node", system.narrow()),
                new Registered(Registered.Verdict.CUT_OFF, 1, "peer")));
        tasks().forEach(task -> messages.add(new ToCell.Perform(ATTEMPT, 1, task)));
        outcomes().forEach(outcome -> messages.add(new ToDriver.Performed(ATTEMPT, 1, 2, outcome)));
        fileTasks().forEach(task -> messages.add(new ToWorker.RunFileTask(ATTEMPT, 1, 2, task)));
        List<Letter> letters = messages.stream()
                .filter(message -> !(message instanceof Datagram || message instanceof ProbeAnswered))
                .filter(message -> !(message instanceof ToRoster || message instanceof Registered))
                .map(message -> new Letter(1, message))
                .toList();
        messages.add(letters.get(0));
        messages.add(new Frame(ATTEMPT, 1, 2, 3, true, letters));
        messages.add(new Frame(new AttemptId("another jöb", 2), 1, 1L << 40, 1L << 41, false, letters));
        messages.add(new Frame(ATTEMPT, 0, 0, 0, false, List.of()));
        return messages;
    }

    @ParameterizedTest
    @MethodSource("messages")
    void survivesTheSerializer(Message message) {
        Serialization serialization = SerializationExtension.get(system);
        Serializer serializer = serialization.findSerializerFor(message);
        byte[] bytes = serialization.serialize(message).get();

        assertThat(serializer.getClass().getSimpleName())
                .isEqualTo(message instanceof Frame ? "FrameSerializer" : "JacksonCborSerializer");
        assertThat(serialization
                        .deserialize(bytes, serializer.identifier(), Serializers.manifestFor(serializer, message))
                        .get())
                .isEqualTo(message);
    }

    @Test
    void leavesOutNoCaseOfASealedType() {
        List<Class<?>> tried = Stream.of(messages(), tasks(), outcomes(), fileTasks())
                .flatMap(List::stream)
                .<Class<?>>map(Object::getClass)
                .toList();
        List<Class<?>> cases = Stream.of(
                        ToCell.class,
                        ToWorker.class,
                        ToDriver.class,
                        ToRoster.class,
                        Task.class,
                        Task.Output.class,
                        FileTask.class,
                        Outcome.class,
                        Outcome.Reading.class)
                .flatMap(type -> Stream.of(type.getPermittedSubclasses()))
                .filter(Class::isRecord)
                .toList();

        assertThat(tried).containsAll(cases);
    }

    @Test
    void fitsAFullChunkIntoAFrame() {
        int[] data = new Random(1).ints(GridTuning.DEFAULT.chunkInts()).toArray();
        byte[] bytes = SerializationExtension.get(system)
                .serialize(new ToCell.Chunk(ATTEMPT, 1, 2, 3, 4, Ints.wrap(data)))
                .get();

        assertThat((long) bytes.length)
                .isLessThan(
                        system.settings().config().getBytes("pekko.remote.artery.advanced.maximum-frame-size") - 4096);
    }

    @Test
    void refusesAFrameThatIsCutShort() {
        Letter letter = new Letter(1, new ToCell.Chunk(ATTEMPT, 1, 2, 0, 3, Ints.wrap(4, 5, 6)));
        Serialization serialization = SerializationExtension.get(system);
        byte[] bytes = serialization
                .serialize(new Frame(ATTEMPT, 1, 2, 3, true, List.of(letter)))
                .get();

        assertThat(serialization
                        .deserialize(Arrays.copyOf(bytes, bytes.length - 1), Frame.class)
                        .failed()
                        .get())
                .hasMessage("a frame announces 3 items, and has 11 bytes left");
    }

    @Test
    void refusesJavaSerialization() {
        assertThat(SerializationExtension.get(system)
                        .serialize(new ArrayList<>())
                        .isFailure())
                .isTrue();
    }
}
