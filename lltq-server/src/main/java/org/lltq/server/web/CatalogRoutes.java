package org.lltq.server.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lltq.api.State;
import org.lltq.io.field.TypedText;
import org.lltq.io.text.Json;
import org.lltq.io.tree.Node;
import org.lltq.server.book.BookList;
import org.lltq.server.book.Customer;
import org.lltq.server.book.Part;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.ListChanges;
import org.lltq.server.desk.Precondition;
import org.lltq.server.view.CatalogJson;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Operation;

/** The lists of parts and customers. Saved routes are parts too. */
record CatalogRoutes(Desk desk, Supplier<RequestReader> requests) {
    private static final int USUAL_PAGE = 50;
    private static final int LARGEST_PAGE = 500;

    private interface Search {
        BookList.Found find(String text, int offset, int limit);
    }

    void register(RoutesConfig routes) {
        CatalogJson view = new CatalogJson(desk);
        BookList<Part> parts = desk.book().parts();
        BookList<Customer> customers = desk.book().customers();
        register(routes, "parts", parts, query -> parts::search, view::part, this::part);
        register(
                routes,
                "customers",
                customers,
                query -> query.flag("atRisk") ? view::customersAtRisk : customers::search,
                view::customer,
                this::customer);
        Http.getJson(routes, "/api/routes", http -> view.routes());
        routes.post("/api/routes", Http.json(http -> {
            Node body = RequestReader.json(http).allow("name operations");
            String name = TypedText.requiredName(body);
            body.get("operations");
            List<Operation> route = Inquiry.of(requests.get().route(body).toArray(Operation[]::new))
                    .route();
            desk.quoter().ledger().layout().check(route);
            new ListChanges<>(desk, parts)
                    .save(name, Part.ofRoute(name, route, RequestReader.labels(body)), Precondition.of(body));
            return view.routes();
        }));
        routes.delete("/api/routes", Http.json(http -> {
            remove(parts, http);
            return view.routes();
        }));
    }

    private <T> void register(
            RoutesConfig routes,
            String plural,
            BookList<T> list,
            Function<Node, Search> search,
            Function<String, Json> view,
            Function<Node, T> reader) {
        Http.getJson(routes, "/api/" + plural, http -> {
            BookList.Found found = search.apply(QueryReader.of(http))
                    .find(
                            QueryReader.of(http).text("q", ""),
                            (int) QueryReader.whole(http, "offset", 0, 0, Integer.MAX_VALUE),
                            (int) QueryReader.whole(http, "limit", USUAL_PAGE, 1, LARGEST_PAGE));
            return Json.of(plural, found.names().stream().map(view).toList()).with("total", found.total());
        });
        routes.put("/api/" + plural, Http.json(http -> {
            Node body = RequestReader.json(http);
            Precondition seen = Precondition.of(body);
            body.entries().remove("seenVersion");
            String name = TypedText.requiredName(body);
            new ListChanges<>(desk, list).save(name, reader.apply(body), seen);
            return view.apply(name);
        }));
        routes.delete("/api/" + plural, Http.json(http -> view.apply(remove(list, http))));
    }

    private String remove(BookList<?> list, Context http) {
        String name = QueryReader.of(http).get("name").text();
        new ListChanges<>(desk, list).forget(name);
        return name;
    }

    /** Refuses a route that an inquiry would be refused for. */
    private Part part(Node body) {
        Part part = Part.read(body);
        desk.quoter().ledger().layout().check(part.route(1), true);
        return part;
    }

    private Customer customer(Node body) {
        Customer customer = Customer.read(body);
        if (!customer.kind().isEmpty()) {
            desk.quoter().scenario().customerIndex(State.of(customer.kind(), 1, 0, 0));
        }
        return customer;
    }
}
