package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A real Tryton on loopback, with two companies, a customer and products, a user of the group Sales alone, and the calls of a salesperson and a storekeeper. */
final class Tryton implements AutoCloseable {
    static final String PASSWORD = "Kettle-42-swarf";

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    final String url;

    private final Process server;
    private final Map<String, Object> context = new HashMap<>();
    private String token = "";
    long sister;
    long yen;
    long dozen;
    long service;
    long casting;
    long slow;

    private long currency;
    private long customer;
    private long product;
    private long unit;

    Tryton(Path folder) throws IOException {
        int port;
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = probe.getLocalPort();
        }
        url = "http://127.0.0.1:" + port;
        Path conf = Files.writeString(
                folder.resolve("trytond.conf"),
                "[web]\nlisten = 127.0.0.1:" + port + "\n[database]\nuri = sqlite://\npath = " + folder + "\n");
        Files.createFile(folder.resolve("shop.sqlite"));
        Run.process(
                        folder,
                        Map.of(
                                "TRYTONPASSFILE",
                                Files.writeString(folder.resolve("password"), PASSWORD)
                                        .toString()),
                        "trytond-admin",
                        "-c",
                        conf,
                        "-d",
                        "shop",
                        "--email",
                        "admin@example.invalid",
                        "-u",
                        "sale",
                        "purchase",
                        "production",
                        "--activate-dependencies")
                .succeeded();
        server = new ProcessBuilder("trytond", "-c", conf.toString(), "-d", "shop")
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("trytond.log").toFile())
                .start();
    }

    void seed() throws Exception {
        while (token.isEmpty()) {
            try {
                JsonNode session = send("common.db.login", "admin", Map.of("password", PASSWORD));
                token = Base64.getEncoder()
                        .encodeToString(("admin:" + session.get(0) + ":"
                                        + session.get(1).asText())
                                .getBytes(StandardCharsets.UTF_8));
            } catch (java.net.ConnectException notYet) {
                assertThat(server.waitFor(200, TimeUnit.MILLISECONDS))
                        .as("Tryton ended")
                        .isFalse();
            }
        }
        currency = currency("Euro", "EUR", 1);
        yen = currency("Yen", "JPY", 160);
        long company = company("Shop");
        sister = company("Sister");
        Map<String, Object> ofBoth = Map.of(
                "companies",
                List.of(List.of("add", List.of(company, sister))),
                "company",
                company,
                "company_filter",
                "all");
        call("res.user.write", List.of(1), ofBoth);
        long user = create(
                "res.user",
                Map.of(
                        "name",
                        "lltq",
                        "login",
                        "lltq",
                        "password",
                        PASSWORD,
                        "groups",
                        List.of(List.of("add", List.of(named("res.group", "Sales"))))));
        call("res.user.write", List.of(user), ofBoth);
        context.put("company", company);
        seedProducts();
    }

    private long currency(String name, String code, int rate) throws Exception {
        Object rates = made(Map.of("date", date(LocalDate.of(2000, 1, 1)), "rate", decimal(rate)));
        return create(
                "currency.currency",
                Map.of("name", name, "code", code, "symbol", code.substring(0, 1), "rates", rates));
    }

    private long company(String name) throws Exception {
        long party = create("party.party", Map.of("name", name));
        return create("company.company", Map.of("party", party, "currency", currency));
    }

    private void seedProducts() throws Exception {
        customer = create("party.party", Map.of("name", "Acme <b>", "addresses", made(Map.of("city", "Ulm"))));
        unit = named("product.uom", "Unit");
        dozen = create(
                "product.uom",
                Map.of(
                        "name",
                        "Dozen",
                        "symbol",
                        "dz",
                        "category",
                        read("product.uom", unit, "category"),
                        "factor",
                        12,
                        "rate",
                        0.083333333333,
                        "rounding",
                        1,
                        "digits",
                        0));
        product = product("BR-100", Map.of("consumable", true));
        service = product("REPAIR", Map.of("type", "service"));
        slow = product("SLOW", Map.of("consumable", true, "lead_time", days(40)));
        casting = product("CAST", Map.of("producible", true));
        long iron = product("IRON", Map.of("purchasable", true, "purchase_uom", unit));
        create(
                "purchase.product_supplier",
                Map.of(
                        "template",
                        read("product.product", iron, "template"),
                        "party",
                        customer,
                        "currency",
                        currency,
                        "lead_time",
                        days(28)));
        long bill = create(
                "production.bom",
                Map.of(
                        "name",
                        "Cast",
                        "inputs",
                        made(Map.of("product", iron, "uom", unit, "quantity", 2)),
                        "outputs",
                        made(Map.of("product", casting, "uom", unit, "quantity", 1))));
        create("product.product-production.bom", Map.of("product", casting, "bom", bill));
    }

    private long named(String model, String name) throws Exception {
        return call(model + ".search", List.of(List.of("name", "=", name)))
                .get(0)
                .asLong();
    }

    private long product(String code, Map<String, Object> more) throws Exception {
        Map<String, Object> template = new HashMap<>(Map.of(
                "name",
                "Part",
                "code",
                code,
                "type",
                "goods",
                "salable",
                true,
                "default_uom",
                unit,
                "sale_uom",
                unit,
                "list_price",
                decimal(200)));
        template.putAll(more);
        return create("product.product", Map.of("template", create("product.template", template)));
    }

    private static Map<String, Object> days(int count) {
        return Map.of("__class__", "timedelta", "seconds", 86_400 * count);
    }

    void switchLltqTo(long company) throws Exception {
        call("res.user.write", List.of(named("res.user", "lltq")), Map.of("company", company));
    }

    private static List<Object> made(Map<String, Object> row) {
        return List.of(List.of("create", List.of(row)));
    }

    static Map<String, Object> date(LocalDate day) {
        return Map.of(
                "__class__", "date", "year", day.getYear(), "month", day.getMonthValue(), "day", day.getDayOfMonth());
    }

    static Map<String, Object> decimal(int value) {
        return Map.of("__class__", "Decimal", "decimal", "" + value);
    }

    private JsonNode send(String method, Object... parameters) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + "/shop/"))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(
                        JSON.writeValueAsString(Map.of("id", 1, "method", method, "params", parameters))));
        String body = CLIENT.send(
                        (token.isEmpty() ? request : request.header("Authorization", "Session " + token)).build(),
                        HttpResponse.BodyHandlers.ofString())
                .body();
        assertThat(body).as(method).contains("\"result\"");
        return JSON.readTree(body).get("result");
    }

    JsonNode call(String method, Object... parameters) throws IOException, InterruptedException {
        return send(
                "model." + method,
                Stream.concat(Stream.of(parameters), Stream.of(context)).toArray());
    }

    private long create(String model, Map<String, Object> row) throws Exception {
        return call(model + ".create", List.of(row)).get(0).asLong();
    }

    JsonNode read(String model, long id, String field) throws Exception {
        return call(model + ".read", List.of(id), List.of(field)).get(0).get(field);
    }

    long draft(int pieces) throws Exception {
        return draft(Map.of(), Map.of("quantity", pieces));
    }

    /** Creates a draft sale; the arguments override the usual fields of the sale and of its line. */
    long draft(Map<String, Object> ofSale, Map<String, Object> ofLine) throws Exception {
        long address = read("party.party", customer, "addresses").get(0).asLong();
        Map<String, Object> line =
                new HashMap<>(Map.of("product", product, "unit", unit, "quantity", 2, "unit_price", decimal(200)));
        line.putAll(ofLine);
        Map<String, Object> sale = new HashMap<>(Map.of(
                "party",
                customer,
                "currency",
                currency,
                "invoice_address",
                address,
                "shipment_address",
                address,
                "invoice_method",
                "manual",
                "lines",
                made(line)));
        sale.putAll(ofSale);
        return create("sale.sale", sale);
    }

    long quotation(Map<String, Object> ofSale, Map<String, Object> ofLine) throws Exception {
        long sale = draft(ofSale, ofLine);
        press("quote", sale);
        return sale;
    }

    void press(String button, long sale) throws Exception {
        call("sale.sale." + button, List.of(sale));
    }

    Optional<LocalDate> promise(long sale) throws Exception {
        JsonNode day = read("sale.sale", sale, "shipping_date");
        return day.isNull()
                ? Optional.empty()
                : Optional.of(LocalDate.of(
                        day.get("year").asInt(),
                        day.get("month").asInt(),
                        day.get("day").asInt()));
    }

    /** Ships so many pieces of the sale's waiting shipment; Tryton makes another for the rest. */
    void ship(long sale, int pieces, LocalDate on) throws Exception {
        List<Long> shipment = List.of(Collections.max(JSON.convertValue(
                read("sale.sale", sale, "shipments"),
                new com.fasterxml.jackson.core.type.TypeReference<List<Long>>() {})));
        call(
                "stock.move.write",
                read("stock.shipment.out", shipment.get(0), "inventory_moves"),
                Map.of("quantity", pieces));
        call("stock.shipment.out.write", shipment, Map.of("effective_date", date(on)));
        for (String step : List.of("assign_try", "pick", "pack", "done")) {
            call("stock.shipment.out." + step, shipment);
        }
    }

    /** Makes it as if lltq's date for a sale had been one that has passed, since Tryton's own clock cannot be moved. */
    void age(Path folder, long sale, Path book, LocalDate passed) throws Exception {
        String own = promise(sale).orElseThrow().toString();
        update(
                folder.resolve("shop.sqlite"),
                "UPDATE sale_sale SET shipping_date = '" + passed + "', create_date = '" + passed.minusDays(9)
                        + " 09:00:00' WHERE id = " + sale);
        update(
                book,
                "UPDATE links SET record = replace(record, '" + own + "', '" + passed + "') WHERE key = '" + sale
                        + "'");
    }

    private static void update(Path file, String sql) throws Exception {
        try (java.sql.Connection database = java.sql.DriverManager.getConnection("jdbc:sqlite:" + file);
                java.sql.Statement statement = database.createStatement()) {
            assertThat(statement.executeUpdate(sql)).isPositive();
        }
    }

    /** Ends every session but this one, as time would. */
    void expireSessions(Path folder) throws Exception {
        update(folder.resolve("shop.sqlite"), "DELETE FROM ir_session WHERE id > (SELECT min(id) FROM ir_session)");
    }

    @Override
    public void close() {
        server.descendants().forEach(ProcessHandle::destroyForcibly);
        server.destroyForcibly().onExit().join();
    }
}
