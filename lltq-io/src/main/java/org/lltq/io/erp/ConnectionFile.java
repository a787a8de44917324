package org.lltq.io.erp;

import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lltq.io.ask.Layout;
import org.lltq.io.scenario.ScenarioParser;
import org.lltq.io.text.Json;
import org.lltq.io.text.Units;
import org.lltq.io.tree.Documents;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;
import org.lltq.message.Setting;

/**
 * How to reach an ERP system or a folder of its reports, and how its products become work. It never holds the secret.
 *
 * @param writeDrafts whether to date a quotation even if that may discard a user's unsaved changes
 * @param folder only for the kind {@link #FOLDER}, whose url is that folder's
 */
public record ConnectionFile(
        String kind,
        SignIn signIn,
        Translation translation,
        boolean writePromises,
        boolean writeDrafts,
        int pollSeconds,
        Optional<Folder> folder) {
    public static final String FOLDER = "folder";
    public static final String DEFAULT = "default";
    public static final String SECRET_VARIABLE = "LLTQ_ERP_SECRET";

    private static final int VERSION = 3;
    /** The newest format that lacks {@code layouts}. */
    private static final int WITHOUT_LAYOUTS = 2;

    private static final int USUAL_POLL_SECONDS = 15;
    private static final int USUAL_TIMEOUT_SECONDS = 20;
    private static final int MOST_SECONDS = 86_400;
    private static final double MOST_HOURS = 1e6;
    private static final double MINUTES = 60;
    private static final Pattern HOURS =
            Pattern.compile("(.*?)\\s*(h|hours?|min|minutes?)?", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    private static final Pattern LOOPBACK =
            Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]", Pattern.CASE_INSENSITIVE);

    /**
     * Where to sign in, and as whom.
     *
     * @param company the name or id of the company to follow; empty for the user's own
     */
    public record SignIn(URI url, String database, String user, String company, int timeoutSeconds) {}

    /** The ERP's product codes as work, and its customers' names as classes. The key {@link ConnectionFile#DEFAULT} stands for the rest. */
    public record Translation(Map<String, List<Step>> products, Map<String, String> customers) {}

    /** One operation of a product; its centre may be empty, and its set-up is in hours. */
    public record Step(String workCentre, double setup, double hoursPerPiece) {}

    /**
     * A folder of reports.
     *
     * @param log how to read them, as in a scenario
     * @param onlyOpen whether they list only open orders; empty to judge each by its rows
     * @param layouts those that a person has approved; absent in a connection of version 1 or 2
     */
    public record Folder(
            Path path, Map<String, List<String>> log, Optional<Boolean> onlyOpen, Optional<List<Layout>> layouts) {}

    public static ConnectionFile read(Path file, Consumer<Message> warnings) {
        Node root = Documents.read(file, Message.of("aConnectionFile"), warnings);
        root.requireVersion(VERSION);
        boolean listsLayouts = root.optional("layouts") != null || root.number("version", 1) > WITHOUT_LAYOUTS;
        return kind(root).equals(FOLDER)
                ? ofFolder(root, file.toAbsolutePath().resolveSibling("."), listsLayouts)
                : parse(root);
    }

    /** Reads a connection that may name a folder, relative to this directory. The caller must check where that folder is. */
    public static ConnectionFile parse(Node root, Path directory) {
        root.requireVersion(VERSION);
        return kind(root).equals(FOLDER) ? ofFolder(root, directory, true) : parse(root);
    }

    private static String kind(Node root) {
        return root.get("kind").text().strip().toLowerCase(Locale.ROOT);
    }

    private static ConnectionFile ofFolder(Node root, Path directory, boolean listsLayouts) {
        Node named = root.allow("version kind folder writePromises onlyOpen log layouts pollSeconds")
                .get(FOLDER);
        Path path;
        try {
            path = directory.resolve(named.text()).normalize();
        } catch (InvalidPathException e) {
            throw named.error(Message.of("badFolderPath", named.text()));
        }
        return new ConnectionFile(
                FOLDER,
                new SignIn(path.toUri(), "", "", "", USUAL_TIMEOUT_SECONDS),
                new Translation(Map.of(), Map.of()),
                root.flag("writePromises"),
                false,
                seconds(root, "pollSeconds", USUAL_POLL_SECONDS),
                Optional.of(new Folder(
                        path,
                        ScenarioParser.log(root),
                        Optional.ofNullable(root.optional("onlyOpen")).map(Node::flag),
                        Optional.of(root.items("layouts").stream()
                                        .map(ConnectionFile::layout)
                                        .toList())
                                .filter(any -> listsLayouts))));
    }

    private static Layout layout(Node node) {
        return new Layout(
                node.allow("columns log").get("columns").items().stream()
                        .map(Node::text)
                        .toList(),
                ScenarioParser.log(node));
    }

    /** Reads a connection that may come from a request, and so names no folder. */
    public static ConnectionFile parse(Node root) {
        root.requireVersion(VERSION);
        for (String key : List.of("password", "secret", "key", "apiKey", "token")) {
            if (root.optional(key) != null) {
                throw root.get(key).error(Message.of("secretInConnection", key, SECRET_VARIABLE));
            }
        }
        if (kind(root).equals(FOLDER)) {
            throw root.get("kind").error(Message.of("folderFromRequest", Setting.of("--reports")));
        }
        if (root.optional(FOLDER) != null) {
            throw root.get("kind").error(Message.of("kindReadsNoFolder", kind(root)));
        }
        root.allow(
                "version kind url database user company writePromises writeDrafts products customers pollSeconds timeoutSeconds");
        return new ConnectionFile(
                kind(root),
                new SignIn(
                        url(root.get("url")),
                        root.text("database", "").strip(),
                        root.text("user", "").strip(),
                        root.text("company", "").strip(),
                        seconds(root, "timeoutSeconds", USUAL_TIMEOUT_SECONDS)),
                new Translation(
                        byName(root.optional("products"), ConnectionFile::product),
                        byName(root.optional("customers"), node -> node.text().strip())),
                root.flag("writePromises"),
                root.flag("writeDrafts"),
                seconds(root, "pollSeconds", USUAL_POLL_SECONDS),
                Optional.empty());
    }

    private static URI url(Node node) {
        String text = node.text().strip().replaceFirst("/+$", "");
        if (text.contains("@") || text.contains("?")) {
            throw node.error(Message.of("urlWithCredentials"));
        }
        try {
            URI url = new URI(text);
            if (url.getHost() != null
                    && url.getFragment() == null
                    && url.getPort() <= 0xffff
                    && String.valueOf(url.getScheme()).matches("(?i)https?")) {
                return url;
            }
        } catch (java.net.URISyntaxException e) {
            throw node.error(Message.of("urlMalformed", text, e.getReason()));
        }
        throw node.error(Message.of("urlNotHttp", text));
    }

    private static <T> Map<String, T> byName(@Nullable Node block, Function<Node, T> reader) {
        Map<String, T> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        if (block != null) {
            block.entries().forEach((name, node) -> {
                if (values.put(name.strip(), reader.apply(node)) != null) {
                    throw node.error(Message.of("listedInTwoCases", node.setting()));
                }
            });
        }
        return Collections.unmodifiableMap(values);
    }

    private static List<Step> product(Node node) {
        if (node.optional("operations") != null) {
            return node.allow("operations").items("operations").stream()
                    .map(ConnectionFile::step)
                    .toList();
        }
        if (node.allow("workCentre setup hoursPerPiece operations").optional("setup") == null) {
            node.get("hoursPerPiece");
        }
        return List.of(step(node));
    }

    private static Step step(Node node) {
        node.allow("workCentre setup hoursPerPiece");
        return new Step(
                node.text("workCentre", "").strip(),
                hours(node.optional("setup")),
                hours(node.optional("hoursPerPiece")));
    }

    private static double hours(@Nullable Node node) {
        if (node == null) {
            return 0;
        }
        Matcher amount = HOURS.matcher(node.text().strip());
        if (!amount.matches() || Units.hasUnit(amount.group(1))) {
            throw node.error(Message.of("notHoursOrMinutes", node.setting(), node.text()));
        }
        boolean inMinutes = String.valueOf(amount.group(2)).matches("(?i)min.*");
        double hours = node.parse(amount.group(1), Units::number) / (inMinutes ? MINUTES : 1);
        if (hours < 0 || hours > MOST_HOURS) {
            throw node.error(Message.of("productHoursPastRange", node.setting(), node.text()));
        }
        return hours;
    }

    private static int seconds(Node root, String key, int usual) {
        Node node = root.optional(key);
        if (node != null && (node.integer() < 1 || node.integer() > MOST_SECONDS)) {
            throw node.error(Message.of("secondsPastRange", node.setting(), node.text()));
        }
        return node == null ? usual : node.integer();
    }

    public URI url() {
        return signIn.url;
    }

    public String database() {
        return signIn.database;
    }

    public String user() {
        return signIn.user;
    }

    public String company() {
        return signIn.company;
    }

    public int timeoutSeconds() {
        return signIn.timeoutSeconds;
    }

    public Map<String, List<Step>> products() {
        return translation.products;
    }

    public Map<String, String> customers() {
        return translation.customers;
    }

    /** Tells whether a secret that was given for that connection would go to the same place under this one. */
    public boolean signsInAs(ConnectionFile other) {
        return kind.equals(other.kind)
                && url().equals(other.url())
                && database().equals(other.database())
                && user().equals(other.user());
    }

    public Optional<Message> warning() {
        return url().getScheme().equalsIgnoreCase("http")
                        && !LOOPBACK.matcher(url().getHost()).matches()
                ? Optional.of(Message.of("plainHttp", url()))
                : Optional.empty();
    }

    /** Returns the connection as a document that reads back the same, in the oldest format that holds it. */
    public Json json() {
        if (folder.isPresent()) {
            Optional<List<Layout>> layouts = folder.get().layouts();
            List<Json> approved = layouts.orElse(List.of()).stream()
                    .map(layout -> Json.of("columns", layout.headings())
                            .with("log", layout.answers())
                            .sparse())
                    .toList();
            return Json.of("version", layouts.isPresent() ? VERSION : WITHOUT_LAYOUTS)
                    .with("kind", kind)
                    .with(FOLDER, folder.get().path().toString())
                    .with("writePromises", writePromises)
                    .with("pollSeconds", pollSeconds)
                    .withAll(Json.of("onlyOpen", folder.get().onlyOpen())
                            .with("log", folder.get().log())
                            .with("layouts", approved)
                            .sparse());
        }
        Json later =
                Json.of("company", company()).with("writeDrafts", writeDrafts).sparse();
        Json byCode = new Json();
        products().forEach((code, steps) -> byCode.with(code, Json.of("operations", steps)));
        return Json.of("version", later.isEmpty() ? 1 : WITHOUT_LAYOUTS)
                .with("kind", kind)
                .withAll(Json.of(signIn).without("company"))
                .with("writePromises", writePromises)
                .with("products", byCode)
                .with("customers", customers())
                .with("pollSeconds", pollSeconds)
                .withAll(later);
    }
}
