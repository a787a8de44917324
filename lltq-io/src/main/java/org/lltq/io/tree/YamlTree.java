package org.lltq.io.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Builds {@link Node}s from SnakeYAML's node graph, which unlike Jackson's YAML tokens has its aliases resolved. */
final class YamlTree {
    private final String source;
    private final boolean withLines;
    private int values;

    private YamlTree(String source, boolean withLines) {
        this.source = source;
        this.withLines = withLines;
    }

    static Node parse(String text, String source, boolean withLines) {
        LoaderOptions options = new LoaderOptions();
        options.setMaxAliasesForCollections(Documents.MOST_ALIASES);
        options.setNestingDepthLimit(Documents.MOST_DEPTH);
        YamlTree tree = new YamlTree(source, withLines);
        StreamReader reader = new StreamReader(text);
        try {
            Composer composer = new Composer(new ParserImpl(reader, options), new Resolver(), options);
            org.yaml.snakeyaml.nodes.Node root = composer.getSingleNode();
            return root == null ? new Node(Node.Kind.EMPTY, source, "") : tree.convert(root, root.getStartMark(), 0);
        } catch (MarkedYAMLException e) {
            Message problem = Message.verbatim(UserText.printable(e.getProblem()));
            if (e.getContextMark() != null && withLines) {
                problem = Message.of(
                        "yamlContext", problem, Message.verbatim(e.getContext()), tree.line(e.getContextMark()));
            }
            throw Refusal.of(Message.of("invalidYaml", problem).at(source, tree.line(e.getProblemMark())));
        } catch (YAMLException e) {
            throw Refusal.of(
                    Message.of("yamlPastLimits", UserText.cause(e), Documents.MOST_DEPTH, Documents.MOST_ALIASES)
                            .at(source, tree.line(reader.getMark())));
        }
    }

    private Node convert(org.yaml.snakeyaml.nodes.Node yaml, Mark mark, int depth) {
        String place = withLines ? source + ", line " + line(mark) : source;
        Documents.checkDepth(depth, place);
        if (++values > Documents.MOST_VALUES) {
            throw Refusal.of(Message.of("tooManyYamlValues", Numbers.grouped(Documents.MOST_VALUES))
                    .in(place));
        }
        if (yaml instanceof MappingNode mapping) {
            return convertMapping(mapping, place, depth);
        }
        if (yaml instanceof SequenceNode sequence) {
            Node list = new Node(Node.Kind.LIST, place, "");
            for (org.yaml.snakeyaml.nodes.Node item : sequence.getValue()) {
                list.add(convert(item, item.getStartMark(), depth + 1));
            }
            return list;
        }
        return new Node(
                Tag.NULL.equals(yaml.getTag()) ? Node.Kind.EMPTY : Node.Kind.TEXT,
                place,
                ((ScalarNode) yaml).getValue());
    }

    private Node convertMapping(MappingNode yaml, String place, int depth) {
        Node mapping = new Node(Node.Kind.MAPPING, place, "");
        List<Node> merged = new ArrayList<>();
        for (NodeTuple entry : yaml.getValue()) {
            Node value = convert(entry.getValueNode(), entry.getKeyNode().getStartMark(), depth + 1);
            if (!(entry.getKeyNode() instanceof ScalarNode key)) {
                throw value.error(Message.of("keyNotScalar"));
            } else if (Tag.MERGE.equals(key.getTag())) {
                merged.addAll(value.items());
            } else {
                Documents.putOnce(mapping, key.getValue(), value);
            }
        }
        for (Node defaults : merged) {
            for (Map.Entry<String, Node> entry : defaults.entries().entrySet()) {
                if (!mapping.entries().containsKey(entry.getKey())) {
                    mapping.put(entry.getKey(), entry.getValue());
                }
            }
        }
        return mapping;
    }

    private int line(@Nullable Mark mark) {
        return withLines && mark != null ? mark.getLine() + 1 : 0;
    }
}
