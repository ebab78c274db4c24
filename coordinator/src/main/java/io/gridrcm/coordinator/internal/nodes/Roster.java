package io.gridrcm.coordinator.internal.nodes;

import io.gridrcm.coordinator.internal.nodes.BrokenLinks.Link;
import io.gridrcm.protocol.internal.message.Message;
import io.gridrcm.protocol.internal.message.Registered;
import io.gridrcm.protocol.internal.message.ToRoster;
import io.gridrcm.protocol.internal.settings.Endpoint;
import io.gridrcm.protocol.internal.settings.GridConfig;
import io.gridrcm.protocol.internal.settings.Liveness;
import io.gridrcm.protocol.internal.settings.Release;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.pekko.actor.Address;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.eventstream.EventStream;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.actor.typed.javadsl.TimerScheduler;
import org.apache.pekko.cluster.Member;
import org.apache.pekko.cluster.MemberStatus;
import org.apache.pekko.cluster.typed.Cluster;
import org.apache.pekko.cluster.typed.Down;
import org.apache.pekko.cluster.typed.Join;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the list of live nodes for the {@link NodePool}. It alone takes members out of the cluster. */
public final class Roster extends AbstractBehavior<Message> {
    private record Beat() implements Message {}

    private record LinkFailed(Link link, CompletableFuture<Boolean> handled) implements Message {}

    /** A node that is silent for longer gets no new cells, though it is not given up yet. */
    private static final int TRUSTED_BEATS = 3;

    private static final int SECONDS_TO_ANSWER = 5;

    private static final Logger LOG = LoggerFactory.getLogger(Roster.class);

    public static Behavior<Message> create(NodePool pool) {
        return Behaviors.setup(context -> Behaviors.withTimers(timers -> new Roster(context, timers, pool)));
    }

    /**
     * Reports two nodes between which an attempt's messages did not pass, and waits until the pool has lost one of
     * them. It returns false if one was gone or silent already, or no roster answers.
     */
    public static boolean reportBrokenLink(ActorSystem<?> system, String one, String other) {
        if (system.address().hasLocalScope()) {
            return false; // a grid inside one JVM has no roster
        }
        LinkFailed report = new LinkFailed(Link.between(one, other), new CompletableFuture<>());
        system.eventStream().tell(new EventStream.Publish<>(report));
        return report.handled()
                .completeOnTimeout(false, SECONDS_TO_ANSWER, TimeUnit.SECONDS)
                .join();
    }

    private final int release = Release.fingerprint();
    private final NodePool pool;
    private final Cluster cluster;
    private final Liveness liveness;
    private final BrokenLinks brokenLinks;
    private final Map<String, ToRoster.Register> offers = new LinkedHashMap<>(); // the oldest node first
    private final Map<String, LiveNode> nodes = new TreeMap<>();
    private final Map<String, Integer> silentBeats = new HashMap<>(); // of every member, registered or not
    private final Set<Member> dropped = new HashSet<>(); // the cluster's state shows it only a moment later

    private Roster(ActorContext<Message> context, TimerScheduler<Message> timers, NodePool pool) {
        super(context);
        this.pool = pool;
        cluster = Cluster.get(context.getSystem());
        liveness = Liveness.of(context.getSystem().settings().config());
        brokenLinks = new BrokenLinks(liveness.timeoutBeats() / 2);
        context.getSystem()
                .eventStream()
                .tell(new EventStream.Subscribe<>(
                        LinkFailed.class, context.getSelf().narrow()));
        cluster.manager().tell(Join.create(context.getSystem().address()));
        timers.startTimerWithFixedDelay(new Beat(), liveness.beat());
    }

    @Override
    public Receive<Message> createReceive() {
        return newReceiveBuilder()
                .onMessage(ToRoster.Register.class, this::onRegister)
                .onMessage(ToRoster.Leave.class, this::onLeave)
                .onMessage(ToRoster.Inquire.class, this::onInquire)
                .onMessage(LinkFailed.class, this::onLinkFailed)
                .onMessage(Beat.class, beat -> onBeat())
                .build();
    }

    private Behavior<Message> onRegister(ToRoster.Register offer) {
        Registered.Verdict verdict = judge(offer);
        if (verdict == Registered.Verdict.WELCOME && !members().contains(offer.node())) {
            return this; // it is either just joining, and asks again, or was dropped, and starts afresh when unanswered
        }
        offer.replyTo().tell(new Registered(verdict, release, null));
        if (verdict == Registered.Verdict.WELCOME) {
            LiveNode node = new LiveNode(
                    offer.node(),
                    offer.heapBytes(),
                    offer.memoryBytes(),
                    offer.threads(),
                    offer.hasDataRoot(),
                    offer.worker());
            if (!node.equals(nodes.put(node.name(), node))) {
                LOG.info("Node {} joined, with {} for cells", node.name(), Bytes.toText(node.memoryBytes()));
            }
            offers.put(node.name(), offer);
            silentBeats.put(node.name(), 0);
            publish();
        }
        return this;
    }

    private Registered.Verdict judge(ToRoster.Register offer) {
        if (offer.protocol() != release) {
            return Registered.Verdict.WRONG_PROTOCOL;
        }
        boolean ours =
                offer.coordinatorUid() == cluster.selfMember().uniqueAddress().longUid();
        return ours ? Registered.Verdict.WELCOME : Registered.Verdict.REJOIN;
    }

    private Behavior<Message> onLeave(ToRoster.Leave leave) {
        LiveNode node = nodes.get(leave.node());
        if (node != null && node.worker().equals(leave.worker())) {
            LOG.info("Node {} left", node.name());
            pool.noteCleanStop(node);
            drop(node.name());
            publish();
        }
        return this;
    }

    private Behavior<Message> onInquire(ToRoster.Inquire inquiry) {
        if (nodes.containsKey(inquiry.peer())) {
            inquiry.replyTo().tell(new Registered(Registered.Verdict.CUT_OFF, release, inquiry.peer()));
        }
        return this;
    }

    private Behavior<Message> onLinkFailed(LinkFailed report) {
        Link link = report.link();
        boolean broken = !link.first().equals(link.second()) && isTrusted(link.first()) && isTrusted(link.second());
        if (broken) {
            dropOneEnd(link);
            publish();
        }
        report.handled().complete(broken);
        return this;
    }

    private Behavior<Message> onBeat() {
        dropped.retainAll(allMembers().toList());
        String self = nameOf(cluster.selfMember());
        members().stream().filter(name -> !name.equals(self)).forEach(name -> silentBeats.putIfAbsent(name, 0));
        silentBeats.replaceAll((name, beats) -> beats + 1);
        Map.copyOf(silentBeats).forEach((name, beats) -> {
            if (beats > liveness.timeoutBeats()) {
                LOG.warn("Node {} is silent, and is dropped", name);
                drop(name);
            }
        });
        brokenLinks.confirm(suspectedLinks()).ifPresent(this::dropOneEnd);
        publish();
        return this;
    }

    /** A node that is silent here too is dead or frozen, and no fault of those who miss it. */
    private Set<Link> suspectedLinks() {
        return offers.values().stream()
                .filter(offer -> isTrusted(offer.node()))
                .flatMap(offer -> offer.unreachable().stream()
                        .filter(this::isTrusted)
                        .map(peer -> Link.between(offer.node(), peer)))
                .collect(Collectors.toSet());
    }

    /** The node must leave the cluster, not just the pool: while any member is unreachable, none can be replaced. */
    private void dropOneEnd(Link link) {
        String self = nameOf(cluster.selfMember());
        String name =
                link.touches(self) ? link.otherThan(self) : brokenLinks.endToDrop(link, List.copyOf(offers.keySet()));
        LOG.warn("The link between nodes {} and {} is broken; going on without {}", link.first(), link.second(), name);
        Objects.requireNonNull(offers.get(name))
                .replyTo()
                .tell(new Registered(Registered.Verdict.CUT_OFF, release, link.otherThan(name)));
        drop(name);
    }

    private boolean isTrusted(String name) {
        return nodes.containsKey(name) && silentBeats.getOrDefault(name, 0) <= TRUSTED_BEATS;
    }

    private List<String> members() {
        return allMembers()
                .filter(member -> !member.status().equals(MemberStatus.down()) && !dropped.contains(member))
                .map(Roster::nameOf)
                .toList();
    }

    /** Members are equal if they are one life of one node, whatever their status. */
    private Stream<Member> allMembers() {
        return StreamSupport.stream(cluster.state().getMembers().spliterator(), false);
    }

    private static String nameOf(Member member) {
        return GridConfig.endpointOf(member.address()).toString();
    }

    private void drop(String name) {
        nodes.remove(name);
        offers.remove(name);
        silentBeats.remove(name);
        Address address = GridConfig.addressOf(Endpoint.parse(name));
        if (!address.equals(cluster.selfMember().address())) {
            allMembers().filter(member -> member.address().equals(address)).forEach(dropped::add);
            cluster.manager().tell(new Down(address));
        }
    }

    private void publish() {
        pool.setNodes(
                nodes.values().stream().filter(node -> isTrusted(node.name())).toList());
    }
}
