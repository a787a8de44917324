package org.lltq.cli;

import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lltq.api.PluginInfo;
import org.lltq.io.text.Json;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.report.layout.Table;
import picocli.CommandLine.Command;

@Command(
        name = "plugins",
        description = "List the plugins, or check one.",
        footer = {"%nExamples:", "  lltq plugins --plugins my-jars", "  lltq plugins check mine --plugins my-jars"})
final class PluginsCommand extends Subcommand {

    @Override
    public void run() {
        List<PluginInfo> plugins = Stream.concat(
                        context.engineWithPlugins().plugins().stream(), context.connectors().values().stream())
                .toList();
        Table table = new Table("name", "kind", "source", "description").words(0, 1, 2, 3);
        Map<String, String> sources = new HashMap<>();
        for (PluginInfo plugin : plugins) {
            table.add(
                    plugin.name(),
                    UserText.key(plugin.kind()),
                    new File(plugin.source()).getName(),
                    plugin.description());
            String earlier = sources.put(plugin.name(), plugin.source());
            if (earlier != null) {
                context.warn(Message.of("pluginListedTwice", plugin.name(), earlier, plugin.source()));
            }
        }
        context.print(() -> Json.of("plugins", plugins), table::toString);
    }
}
