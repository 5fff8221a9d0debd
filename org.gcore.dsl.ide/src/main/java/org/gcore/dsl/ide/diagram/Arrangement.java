package org.gcore.dsl.ide.diagram;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.gcore.engine.output.Terminal;

/** Gives shapes their places, with ELK's layered algorithm. The order of the text decides where edges leave a choice. */
final class Arrangement {
    /** Of the viewer's monospaced font, in pixels. */
    private static final double LETTER = 7.3;

    private static final double LINE = 16;
    private static final double NODE_MARGIN = 10;
    private static final double GAP = 28;

    static {
        // ELK would look for these through the thread's class loader, which in Eclipse is another's.
        LayoutMetaDataService.getInstance(Arrangement.class.getClassLoader());
    }

    private Arrangement() {}

    static void arrange(List<Diagram.Shape> shapes) {
        ElkNode root = ElkGraphUtil.createGraph();
        root.setProperty(CoreOptions.DIRECTION, Direction.RIGHT);
        root.setProperty(CoreOptions.SPACING_NODE_NODE, GAP);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, GAP);
        root.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
        Map<String, ElkNode> nodes = new HashMap<>();
        Map<String, ElkEdge> edges = new HashMap<>();
        for (Diagram.Shape shape : shapes) {
            if (shape.from == null) {
                nodes.put(shape.id, sized(ElkGraphUtil.createNode(root), shape, NODE_MARGIN));
            } else {
                ElkEdge edge = ElkGraphUtil.createSimpleEdge(nodes.get(shape.from), nodes.get(shape.to));
                sized(ElkGraphUtil.createLabel("caption", edge), shape, 0);
                edges.put(shape.id, edge);
            }
        }
        new LayeredLayoutProvider().layout(root, new NullElkProgressMonitor());
        for (Diagram.Shape shape : shapes) {
            ElkShape box = shape.from == null
                    ? nodes.get(shape.id)
                    : edges.get(shape.id).getLabels().get(0);
            shape.box = new double[] {box.getX(), box.getY(), box.getWidth(), box.getHeight()};
            if (shape.from != null) {
                shape.points = ElkUtil.createVectorChain(
                                edges.get(shape.id).getSections().get(0))
                        .stream()
                        .flatMapToDouble(point -> DoubleStream.of(point.x, point.y))
                        .toArray();
            }
        }
    }

    private static <T extends ElkShape> T sized(T box, Diagram.Shape shape, double margin) {
        int letters = shape.lines.stream()
                .mapToInt(line -> Terminal.width(line.text()))
                .max()
                .orElse(0);
        box.setDimensions(
                Math.max(2, letters) * LETTER + 2 * margin, Math.max(1, shape.lines.size()) * LINE + 2 * margin);
        return box;
    }
}
