package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.load.directives.FieldNames;
import dev.asconst.generator.internal.load.directives.Settings;
import dev.asconst.generator.internal.load.directives.TypeExpression;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.tree.Lookalikes;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.Nodes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One field of a table's rows, read for the row directives as the analysis will read it later. */
final class RowField {
    private final String name;
    private final boolean isRowKey;
    private final @Nullable TypeExpression declared;
    private final FieldReader reader;

    /**
     * @param isRowKey whether the name stands for each row's key
     * @param others further values that the field will have
     */
    RowField(
            String name,
            boolean isRowKey,
            List<Row> rows,
            List<Node> others,
            Settings.Structure structure,
            SourceFile definitionFile) {
        this.name = name;
        this.isRowKey = isRowKey;
        declared = structure.typeOfField(name);
        List<Node> cells = new ArrayList<>(others);
        for (Row row : rows) {
            cells.add(cellOf(row));
        }
        LocatedText key = structure.key();
        boolean isKey = isRowKey || (key != null && key.text().equals(name));
        reader = new FieldReader(Nodes.only(Scalar.class, Nodes.filled(cells)), definitionFile, isKey, false);
    }

    /** A row's cell as it is written, which is empty if the row lacks it. */
    Node cellOf(Row row) {
        // A single value among the rows has no field that could take the word key.
        Node cell = isRowKey || (row.isStray() && name.equals(FieldNames.KEY)) ? row.key() : row.get(name);
        return cell == null ? Scalar.emptyAt(row.node()) : cell;
    }

    /** A row's cell as the analysis will read it. */
    Node valueOf(Row row) {
        Node cell = cellOf(row);
        return cell instanceof Scalar scalar ? reader.read(scalar, declared) : cell;
    }

    /** The texts by which a filter finds a row: its cell's as it is written and as it is meant, and each item's. */
    Set<String> textsOf(Row row) {
        Set<String> texts = new LinkedHashSet<>();
        addTexts(cellOf(row), texts);
        addTexts(valueOf(row), texts);
        return texts;
    }

    private void addTexts(Node value, Set<String> texts) {
        if (value instanceof Sequence list && !list.items().isEmpty()) {
            list.items().forEach(item -> addTexts(item, texts));
        } else if (!(value instanceof Mapping)) {
            texts.add(comparable(Nodes.textOf(value)));
        }
    }

    /** A text as a filter compares it. In a field of booleans, TRUE, yes and true are one value. */
    String comparable(String text) {
        boolean areBooleans = declared == null
                ? reader.content() == FieldReader.Content.BOOLEANS
                : declared.innermost().unboxed() instanceof TypeExpression.Simple simple
                        && simple.type() == ScalarType.BOOLEAN;
        Boolean truth = areBooleans && !isRowKey ? Lookalikes.truth(text) : null;
        return truth == null ? text : truth.toString();
    }
}
