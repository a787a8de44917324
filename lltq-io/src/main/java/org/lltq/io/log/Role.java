package org.lltq.io.log;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What a column can mean, with the headings it usually has: the most telling first, in letters and digits alone. */
public enum Role {
    ID(
            "id orderid quoteid quotationid ordernumber orderno quotenumber quoteno quotationnumber quotationno orderreference reference ref rfq rfqno rfqnumber jobno jobnumber jobid poid ponumber salesorder sonumber number no order job quotation auftragsnummer angebotsnummer"),
    REQUESTED(
            "requested requestdate requestedon daterequested inquirydate enquirydate rfqdate quotedate datequoted quotedon quotationdate orderdate dateorder dateordered orderedon transactiondate podate received datereceived creationdate createdate createdon created createdat date on anfragedatum angebotsdatum auftragsdatum bestelldatum datum"),
    SIZE(
            "size hours sizehours workhours estimatedhours esthours machinehours labourhours laborhours jobhours ordersize jobsize hrs work stunden quantity qty totalquantity totalqty orderedqty orderquantity orderlinesquantity orderlineproductuomqty productuomqty quantityitems pieces menge"),
    PROMISED(
            "promised promiseddate promisedate datepromised promiseddelivery promiseddeliverydate promise quoteddeliverydate commitmentdate committeddate duedate due datedue requireddate scheduleddate planneddeliverydate expecteddeliverydate expecteddate liefertermin"),
    LEAD_TIME(
            "leadtime quotedleadtime leadtimequoted daysquoted quoteddays promisedleadtime leadtimedays leaddays timetodelivery lieferzeit"),
    OUTCOME(
            "outcome wonlost won result status quotestatus quotationstatus orderstatus state accepted converted ergebnis"),
    DELIVERED(
            "delivered delivereddate datedelivered deliveredon actualdeliverydate actualdelivery effectivedate shippeddate dateshipped shipped shippedon shipdate actualshipdate dispatchdate completeddate completiondate completed geliefert geliefertam"),
    PRICE(
            "price quotedprice totalprice orderprice ordervalue quotevalue untaxedamount amountuntaxed nettotal netamount amount total amounttotal totalamount grandtotal value revenue quote preis betrag"),
    DECIDED("decided decidedon datedecided decisiondate answered answeredon wonon datewon wondate"),
    WORK_CENTRE("workcentre workcenter workcentrename workcentername workstation arbeitsplatz"),
    CUSTOMER("customer"),
    BACKLOG("backlog"),
    REPUTATION("reputation");

    /** The roles of a log of past quotes. */
    public static final Set<Role> OF_LOG = Collections.unmodifiableSet(EnumSet.range(ID, CUSTOMER));
    /** The roles of a sheet of requests. */
    public static final Set<Role> OF_REQUESTS = Collections.unmodifiableSet(
            EnumSet.of(ID, REQUESTED, SIZE, PRICE, WORK_CENTRE, CUSTOMER, BACKLOG, REPUTATION));

    final List<String> headings;

    Role(String headings) {
        this.headings = List.of(headings.split(" "));
    }

    /** Tells whether a heading that is not listed still has the words of this role. */
    boolean isSuggestedBy(String heading) {
        return switch (this) {
            case REQUESTED ->
                heading.matches("(po|order|quote|request|inquiry|enquiry)(sent|placed|received|created).*date");
            case PROMISED -> heading.matches("(promised|scheduled|committed|confirmed)(deliver|ship).*");
            case DELIVERED -> heading.matches("(delivered|shipped).*date");
            default -> false;
        };
    }
}
