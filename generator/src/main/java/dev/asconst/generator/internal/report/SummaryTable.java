package dev.asconst.generator.internal.report;

import dev.asconst.generator.internal.compare.ComparedDefinition;
import dev.asconst.generator.internal.compare.Variant;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The short table that a comparison prints. */
public final class SummaryTable {
    private SummaryTable() {}

    public static String of(List<ComparedDefinition> all) {
        List<List<String>> rows = new ArrayList<>();
        List<String> head = new ArrayList<>(List.of("Definition", "Now", "Recommended", "enum", "sealed", "holder"));
        if (all.stream().anyMatch(compared -> compared.record() != null)) {
            head.add("record");
        }
        rows.add(head);
        for (ComparedDefinition compared :
                all.stream().sorted(ComparedDefinition.BY_URGENCY).toList()) {
            List<String> row =
                    new ArrayList<>(List.of(compared.source().name().toString(), compared.now(), compared.best()));
            compared.withRecord().forEach(variant -> row.add(size(variant)));
            row.addAll(Collections.nCopies(head.size() - row.size(), ""));
            rows.add(row);
        }
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        StringBuilder table = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                line.append(row.get(column))
                        .append(" ".repeat(widths[column] - row.get(column).length() + 3));
            }
            table.append(line.toString().stripTrailing()).append('\n');
        }
        String unmeasured = all.get(0).unmeasured();
        return table + (unmeasured.isEmpty() ? "" : "Bytecode was not measured: " + unmeasured + "\n");
    }

    private static String size(Variant variant) {
        if (variant.definition() == null) {
            return "not possible";
        }
        Variant.Bytecode bytecode = variant.bytecode();
        String lines = Texts.number(variant.lines()) + " lines";
        return bytecode == null
                ? lines
                : lines + ", " + String.format(Locale.ROOT, "%,.1f kB", bytecode.bytes() / 1000.0);
    }
}
