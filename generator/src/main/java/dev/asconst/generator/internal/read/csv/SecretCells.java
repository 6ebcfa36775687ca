package dev.asconst.generator.internal.read.csv;

import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Secrets;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the secrets in a table's rows, by the names of their columns and by their own text. */
final class SecretCells implements SourceFile.Cells {
    private final List<List<Scalar>> rows;
    private final TableLayout layout;

    SecretCells(List<List<Scalar>> rows, TableLayout layout) {
        this.rows = rows;
        this.layout = layout;
    }

    @Override
    public List<String> secretsBetween(int start, int end) {
        List<String> secrets = new ArrayList<>();
        Set<Integer> columns = new HashSet<>();
        TableLayout.Columns given = layout.columns();
        if (given != null) {
            addSecretColumns(given.names().stream().map(Scalar::of).toList(), columns);
        }
        List<List<Scalar>> filled =
                rows.stream().filter(row -> Headers.filled(row) > 0).toList();
        // A line that looks like a title may be the header, so its names count too.
        int headers = layout.hasHeader() && !filled.isEmpty() ? Headers.titleRows(filled) + 1 : 0;
        for (int line = 0; line < filled.size() && filled.get(line).get(0).offset() <= end; line++) {
            List<Scalar> row = filled.get(line);
            if (line + 1 == filled.size() || filled.get(line + 1).get(0).offset() > start) {
                // A missing cell counts too, since a stray quote may have swallowed it.
                columns.forEach(i -> secrets.add(i < row.size() ? row.get(i).text() : ""));
                row.stream().map(Scalar::text).filter(Secrets::holdsOne).forEach(secrets::add);
            }
            if (line < headers) {
                addSecretColumns(row, columns);
            }
        }
        return secrets;
    }

    private static void addSecretColumns(List<Scalar> names, Set<Integer> columns) {
        for (int i = 0; i < names.size(); i++) {
            if (Secrets.isSecret(names.get(i).text())) {
                columns.add(i);
            }
        }
    }
}
