package org.lltq.shop.promise;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.lltq.api.HolidaySource;
import org.lltq.api.Shop;
import org.lltq.message.Message;

/**
 * What a shop's holidays are known to lack. A policy file or a book holds only the days and their place's code, and is read without
 * Jollyday. So what is known of each country stands here, and {@code PublicHolidaysTest} checks it against Jollyday's data.
 */
public final class HolidayGaps {
    /** The countries in which nearly every region closes on working days that the country's own list lacks. */
    private static final Map<String, String> REGIONS = Map.of(
            "AU", "ACT NSW NT QLD SA TAS VIC WA",
            "BA", "BIH SRP",
            "CA", "AB BC MB NB NL NS NT NU ON PE QC SK YT",
            "CH", "AG AI AR BE BL BS FR GE GL GR JU LU NE NW OW SG SH SO SZ TG TI UR VD VS ZG ZH",
            "DE", "BB BE BW BY HB HE HH MV NI NW RP SH SL SN ST TH",
            "ES", "AN AR AS CB CE CL CM CN CT EX GA IB MC MD ML NC PV RI VC",
            "GB", "ENG NIR SCT WLS",
            "IN",
                    "AN AP AR AS BR CG CH DH DL GA GJ HP HR JH JK KA KL LA LD MH ML MN MP MZ NL OD PB PY RJ SK TN TR TS UK UP WB",
            "NZ", "AUK BOP CAN CIT GIS HKB MBH MWT NSN NTL OTA STL TAS TKI WGN WKO WTC");

    /**
     * The countries for which Jollyday 1.9.3 lacks a working day that the Python package holidays 0.93 closes in 2026 or 2027, and SK and
     * UA, which now work on some of its days. CA, NL and US are left out, since the day is a regional or optional one there.
     */
    private static final Set<String> INCOMPLETE =
            Set.of(("AD AE AL AM AR BA BG BO BS BY CL CR CU CY EC EG ET GE GI GR HK HU IM IN IS JP "
                            + "KY KZ LT MA MC MD ME MK MU NG NI PA PE PY RS SA SG SK SM TR UA VE XK")
                    .split(" "));

    private HolidayGaps() {}

    /** Returns the codes of a country's regions if a shop has to name its own, and otherwise none. */
    public static List<String> regionsToChooseFrom(String country) {
        String regions = REGIONS.get(country.strip().toUpperCase(Locale.ROOT));
        return regions == null ? List.of() : List.of(regions.split(" "));
    }

    /** Returns the warnings that hold on any day. */
    public static List<Message> of(Shop shop) {
        return through(shop, LocalDate.MIN);
    }

    /** Returns the warnings for a plan that ends on this day. */
    public static List<Message> through(Shop shop, LocalDate last) {
        List<Message> warnings = new ArrayList<>();
        for (HolidaySource source : shop.holidaySources()) {
            String name = source.name();
            List<String> regions = regionsToChooseFrom(name);
            if (!regions.isEmpty() && shop.holidaySources().stream().noneMatch(other -> isRegionOf(name, other))) {
                warnings.add(Message.of("holidaysNeedRegion", name, name + "-" + regions.get(0), regions));
            }
            if (last.isAfter(source.through())) {
                warnings.add(Message.of("holidaysRunOut", name, source.through().getYear()));
            } else if (INCOMPLETE.stream().anyMatch(country -> country.equals(name) || isRegionOf(country, source))) {
                warnings.add(Message.of("holidaysIncomplete", name));
            }
        }
        return warnings;
    }

    /** A calendar file's name has a full stop. */
    private static boolean isRegionOf(String country, HolidaySource source) {
        return source.name().startsWith(country + "-") && !source.name().contains(".");
    }
}
