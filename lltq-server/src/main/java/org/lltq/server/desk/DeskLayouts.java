package org.lltq.server.desk;

import org.lltq.io.ask.Layout;
import org.lltq.io.ask.Layouts;

/** What people have said about the layouts of the files that they imported. It is kept among the book's settings. */
public final class DeskLayouts {
    static final String SETTING = "layouts";

    private DeskLayouts() {}

    public static Layouts of(Desk desk) {
        return desk.book()
                .setting(SETTING)
                .map(text -> Layouts.parse(text, "the book"))
                .orElse(Layouts.NONE);
    }

    public static void keep(Desk desk, Layout layout) {
        synchronized (desk) {
            Layouts known = of(desk);
            if (!known.of(layout.headings()).answers().equals(layout.answers())) {
                desk.write(writes -> writes.set(SETTING, known.with(layout).text()));
            }
        }
    }
}
