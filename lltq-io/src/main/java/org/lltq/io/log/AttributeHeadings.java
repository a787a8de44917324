package org.lltq.io.log;

import java.util.Collection;

/** Heads an attribute's column in the desk's export, so that an import reads it as that attribute. */
public final class AttributeHeadings {
    private static final String MARK = "attribute:";

    private AttributeHeadings() {}

    /** Returns the name, marked if it could be taken for data, for a role or for one of the export's own headings. */
    public static String of(String name, Collection<String> own) {
        Heading heading = Heading.of(name);
        boolean clashes = isMarked(name)
                || !heading.text().equals(name)
                || Cells.isNumber(name)
                || Cells.isDate(name)
                || heading.isPromiseOrDelivery()
                || own.stream().map(Heading::of).anyMatch(heading::is)
                || ColumnRole.OF_LOG.stream().anyMatch(role -> heading.rank(role) != Vocabulary.NO_MATCH);
        return clashes ? MARK + name : name;
    }

    static boolean isMarked(String heading) {
        return heading.startsWith(MARK) && heading.length() > MARK.length();
    }

    static String name(String heading) {
        return isMarked(heading) ? heading.substring(MARK.length()) : heading;
    }
}
