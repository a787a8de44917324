package org.lltq.server.erp;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lltq.api.erp.Changes;
import org.lltq.api.erp.Connection;
import org.lltq.api.erp.ErpException;
import org.lltq.api.erp.Finding;
import org.lltq.api.erp.SalesOrder;
import org.lltq.api.erp.Session;
import org.lltq.api.spi.Connector;
import org.lltq.io.erp.ConnectionFile;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.server.desk.Desk;

/** A session with an ERP system. Everything that it says passes here, and leaves without the secret. */
final class RedactingSession implements OrderSource {
    private final ConnectionFile file;
    private final Connector connector;
    private final String secret;
    private @Nullable Session session;
    private List<Object> openedFor = List.of();

    RedactingSession(ConnectionFile file, List<Connector> connectors, String secret) {
        this.file = file;
        this.secret = secret.replaceFirst("\\R$", "");
        List<Connector> named = connectors.stream()
                .filter(each -> each.name().equals(file.kind()))
                .toList();
        if (named.size() != 1) {
            throw Refusal.of(
                    "kind",
                    named.isEmpty()
                            ? Message.of(
                                    "erpKindUnknown",
                                    file.kind(),
                                    UserText.suggest(
                                            file.kind(),
                                            connectors.stream()
                                                    .map(Connector::name)
                                                    .toList()))
                            : Message.of("erpKindTwice", file.kind()));
        }
        if (this.secret.isBlank()) {
            throw Refusal.of(Message.of("erpSecretMissing", file.url(), ConnectionFile.SECRET_VARIABLE));
        }
        connector = named.get(0);
    }

    @Override
    public ConnectionFile file() {
        return file;
    }

    @Override
    public Pass pass(Desk desk, boolean dryRun) {
        return new SyncPass(desk, this, dryRun);
    }

    /** Returns a session with the same secret, if this connection would send it to the same place. */
    Optional<RedactingSession> keepingSecret(ConnectionFile changed) {
        return changed.signsInAs(file)
                ? Optional.of(new RedactingSession(changed, List.of(connector), secret))
                : Optional.empty();
    }

    /** Reads the changes of the company that the file names, or else of the one that the book follows. */
    Changes changes(ZoneId shopZone, String company, String cursor, Set<String> known, Set<String> again) {
        return guarded(() -> {
            String wanted = file.company().isEmpty() ? company : file.company();
            // A cursor names its company, so a change of company reopens the session only at a fresh start.
            if (session == null
                    || !openedFor.get(0).equals(shopZone)
                    || cursor.isEmpty() && !openedFor.get(1).equals(wanted)) {
                session = connector.open(new Connection(
                        file.url(),
                        file.database(),
                        file.user(),
                        secret,
                        shopZone,
                        Duration.ofSeconds(file.timeoutSeconds()),
                        wanted));
                openedFor = List.of(shopZone, wanted);
            }
            Changes changes = session.changes(cursor, known, again);
            return new Changes(
                    changes.orders(),
                    changes.deleted(),
                    changes.unreadable().stream()
                            .map(bad -> new Changes.Unreadable(bad.key(), clean(bad.why()), bad.retry()))
                            .toList(),
                    changes.warnings().stream().map(this::clean).toList(),
                    changes.cursor());
        });
    }

    boolean promise(SalesOrder seen, LocalDate date) {
        return guarded(() -> Objects.requireNonNull(session).promise(seen, date));
    }

    String company() {
        return guarded(() -> Objects.requireNonNull(session).company());
    }

    List<Finding> check() {
        return guarded(() -> Objects.requireNonNull(session).check().stream()
                .map(found -> new Finding(clean(found.topic()), clean(found.text()), found.missing()))
                .toList());
    }

    /** Calls the connector, and removes the secret from any failure. The cause is dropped, since it may hold the secret. */
    private <T> T guarded(Supplier<T> call) {
        try {
            return call.get();
        } catch (ErpException e) {
            throw new ErpException(e.kind(), clean(String.valueOf(e.getMessage())));
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new ErpException(
                    ErpException.Kind.REJECTED,
                    clean(Message.of("erpConnectorFailed", file.kind(), e).toString()));
        }
    }

    private String clean(String text) {
        return UserText.printable(text.replace(secret, "[secret]"));
    }
}
