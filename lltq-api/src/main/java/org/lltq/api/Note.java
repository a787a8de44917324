package org.lltq.api;

/**
 * Something that the asker of a quote should know.
 *
 * @param code what kind of note it is, for programs; codes stay, and new ones may be added
 * @param text for people; the wording may change
 */
public record Note(String code, String text) {
    /** Checks that both are given. */
    public Note {
        Check.given("code", code);
        Check.given("text", text);
    }

    /** Tells whether this is why the order is declined. */
    public boolean explainsDecline() {
        return code.startsWith("declined");
    }
}
