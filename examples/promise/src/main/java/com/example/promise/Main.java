package com.example.promise;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.lltq.api.Shop;
import org.lltq.api.WorkCentre;
import org.lltq.api.Workflow;
import org.lltq.io.LogFiles;
import org.lltq.shop.FittedShop;
import org.lltq.shop.Planner;
import org.lltq.shop.Shops;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Promise;

/** Goes from a log to a promised date. Give it examples/machine-shop/synthetic-orders.csv. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        List<WorkCentre> centres = List.of(
                WorkCentre.of("saw", 1, 8),
                WorkCentre.of("lathe", 1, 8),
                WorkCentre.of("mill", 2, 8),
                WorkCentre.outside("anodising", 3));
        Shop shop = Shop.of(1, 8).withWorkflow(Workflow.PLAIN.withWorkCentres(centres, Workflow.Dispatch.FIRST_COME));

        OrderLog log = LogFiles.read(Path.of(args[0]), shop, System.err::println);
        FittedShop fitted = Shops.fit(log, shop, 60, 1);
        Planner planner = Planner.of(fitted.scenario()).withOrders(log);

        Inquiry inquiry = Inquiry.of(new Operation("saw", 2), new Operation("mill", 12), new Operation("anodising", 0))
                .withCustomer("oem");
        Promise promise = planner.promise(inquiry, LocalDate.of(2027, 3, 1));
        System.out.println("promise " + promise.date().orElseThrow());
        System.out.println(promise.reason());
    }
}
