package org.lltq.shop.history;

import java.text.Normalizer;
import java.util.Locale;

/** Tells when two names of a customer, a part or an attribute's value are the same. */
public final class Spelling {
    private Spelling() {}

    /** Tells whether an attribute's name means the material, as "Material", "Materiale" and "Materiaal" do. */
    public static boolean namesMaterial(String attribute) {
        return key(attribute).startsWith("materia");
    }

    /** Returns one text for all spellings that differ in case, in how Unicode composes them, or by a full stop at the end. */
    public static String key(String name) {
        String key = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return key.length() > 1 && key.endsWith(".") ? key.substring(0, key.length() - 1) : key;
    }
}
