package dev.asconst.generator.internal.report;

import dev.asconst.generator.internal.compare.Compared;
import dev.asconst.generator.internal.compare.Recommendation;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.text.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The report: one page that needs no other file, no script and no network. */
public final class Page {
    private Page() {}

    public static String of(List<Compared> all) {
        StringBuilder html = new StringBuilder("""
                <!DOCTYPE html>
                <!-- %s. Do not edit. -->
                <html lang=en>
                <meta charset=utf-8>
                <meta name=viewport content="width=device-width, initial-scale=1">
                <meta http-equiv=Content-Security-Policy content="default-src 'none'; style-src 'unsafe-inline'">
                <title>asconst: three styles compared</title>
                <style>
                %s</style>
                <header><h1>Three styles compared</h1>
                <p class=note>Choose one by writing <code>$style: enum</code>, <code>sealed</code> or \
                <code>holder</code> in the definition.</p>
                """.formatted(Texts.GENERATED, styleSheet()));
        if (all.size() > 1) {
            html.append(overview(all));
        }
        html.append("</header>\n<main>\n");
        all.forEach(compared -> html.append(new Section(compared).html()));
        return html.append("</main>\n</html>\n").toString();
    }

    private static String overview(List<Compared> all) {
        StringBuilder html = new StringBuilder("<div class=scroll><table class=overview>\n"
                + "<tr><th>Definition<th>Recommended<th>enum<th>sealed<th>holder\n");
        for (Compared compared : all) {
            QualifiedName name = compared.source().name();
            html.append("<tr><th><a href=\"#" + Html.text(name.toString()) + "\">" + Html.text(name.simple()) + "</a>");
            html.append("<td>" + Recommendation.of(compared).style());
            compared.variants().forEach(variant -> html.append("<td>" + SummaryTable.size(variant)));
            html.append('\n');
        }
        return html + "</table></div>\n";
    }

    private static String styleSheet() {
        try (InputStream in = Page.class.getResourceAsStream("report.css")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
