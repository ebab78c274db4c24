package io.gridrcm.protocol.internal.link;

import io.gridrcm.protocol.internal.message.AttemptId;
import io.gridrcm.protocol.internal.message.Frame;
import io.gridrcm.protocol.internal.message.Letter;
import io.gridrcm.protocol.internal.message.Message;
import io.gridrcm.protocol.internal.message.Routes;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Delivers one attempt's letters for a node or the driver: straight to the mailbox of an actor here, and over a
 * {@link Link} to any other. The actors share it and call it on their own threads, so sending takes no actor's turn.
 */
public final class Post {
    private static final Logger LOG = LoggerFactory.getLogger(Post.class);

    private final AttemptId attempt;
    private final Routes routes;
    private final int self;
    private final List<Peer> peers;
    private final Map<Integer, ActorRef<Message>> residents = new ConcurrentHashMap<>();
    private volatile boolean heard;

    /** @param self an index among the ends of the routes */
    public Post(ActorSystem<?> system, AttemptId attempt, Routes routes, int self) {
        this.attempt = attempt;
        this.routes = routes;
        this.self = self;
        peers = routes.ends().stream().map(end -> new Peer(system, end)).toList();
    }

    /** Has that actor receive the letters to that address. */
    public void attach(int address, ActorRef<? extends Message> actor) {
        residents.put(address, actor.unsafeUpcast());
    }

    public void send(int to, Message message) {
        add(to, message);
        flush();
    }

    /** A letter for another process waits for {@link #flush}, so that those for one node travel together. */
    public void add(int to, Message message) {
        int end = routes.endOf(to);
        Letter letter = new Letter(to, message);
        if (end == self) {
            deliver(letter);
        } else {
            peers.get(end).add(letter);
        }
    }

    public void flush() {
        WirePool.carry(() -> peers.forEach(Peer::flush));
    }

    /** Returns whether the frame brought anything new, which is a sign of life. */
    public boolean receive(Frame frame) {
        boolean news = peers.get(frame.from()).receive(frame);
        if (news && frame.from() == routes.driver()) {
            heard = true;
        }
        return news;
    }

    /** Whether the driver has given a sign of life since the last call. */
    public boolean heardFromDriver() {
        boolean since = heard;
        heard = false;
        return since;
    }

    /** Acknowledges what has come, and resends what is overdue. */
    public void beat() {
        peers.forEach(Peer::beat);
    }

    /** Whether letters are on their way. */
    public boolean isBusy() {
        return peers.stream().anyMatch(Peer::isBusy);
    }

    /** The first end that has acknowledged nothing for more than that many beats, resends and all. */
    public OptionalInt unanswering(int beats) {
        return IntStream.range(0, peers.size())
                .filter(end -> peers.get(end).beatsUnanswered() > beats)
                .findFirst();
    }

    private void deliver(Letter letter) {
        ActorRef<Message> resident = residents.get(letter.to());
        if (resident == null) { // a late double of the order to spawn has revived an attempt that is over
            LOG.warn("Attempt {}: dropped a message for {}, which has not started here", attempt, letter.to());
        } else {
            resident.tell(letter.message());
        }
    }

    /** A link behind its lock. */
    private final class Peer {
        private final ActorRef<Message> end;
        private final boolean remote;
        private final Fragments fragments;
        private final Link link;
        private volatile boolean unflushed;
        private boolean warned;

        Peer(ActorSystem<?> system, ActorRef<Message> end) {
            this.end = end;
            remote = end.path().address().hasGlobalScope();
            fragments = new Fragments(system);
            link = new Link(attempt, self, end::tell, letter -> fragments.join(letter, Post.this::deliver));
        }

        synchronized void add(Letter letter) {
            long bytes = WireSize.of(letter.message());
            if (remote && bytes > Fragments.MAX_LETTER_BYTES) {
                fragments.cut(letter, piece -> link.add(piece, WireSize.of(piece)));
            } else {
                link.add(letter, bytes);
            }
            unflushed = true;
        }

        void flush() {
            if (unflushed) {
                synchronized (this) {
                    unflushed = false;
                    link.flush();
                }
            }
        }

        synchronized boolean receive(Frame frame) {
            return link.receive(frame);
        }

        synchronized void beat() {
            if (link.beat() && remote && !warned) {
                warned = true;
                LOG.warn(
                        "Attempt {}: {} has acknowledged nothing for {} beats; sending again",
                        attempt,
                        end.path().address().hostPort(),
                        link.beatsUnanswered());
            }
            warned &= link.beatsUnanswered() > 0;
        }

        synchronized boolean isBusy() {
            return !link.isIdle();
        }

        synchronized int beatsUnanswered() {
            return link.beatsUnanswered();
        }
    }
}
