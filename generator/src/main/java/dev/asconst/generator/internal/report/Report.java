package dev.asconst.generator.internal.report;

import dev.asconst.generator.internal.compare.Ability;
import dev.asconst.generator.internal.compare.ComparedDefinition;
import dev.asconst.generator.internal.text.Texts;
import java.util.List;

/** The pages of a comparison: an overview, and one for each definition. */
public final class Report {
    /** The page to open. */
    public static final String INDEX = "index.html";

    private Report() {}

    /** Where a definition's own page lies, below the report's folder. */
    public static String pathOf(ComparedDefinition compared) {
        return "definitions/" + compared.source().name().path() + ".html";
    }

    public static String pageOf(ComparedDefinition compared) {
        return new DefinitionPage(compared).html();
    }

    public static String index(List<ComparedDefinition> all) {
        return Html.page(
                "asconst: three styles compared",
                "<main>\n<h1>Three styles compared</h1>\n" + summary(all) + styles() + "</main>\n");
    }

    private static String summary(List<ComparedDefinition> all) {
        long changes = all.stream().filter(ComparedDefinition::shouldChange).count();
        String lead = changes == 0
                ? "Every definition has the style that suits it."
                : "Another style would suit " + Texts.number(changes) + " of " + Texts.count(all.size(), "definition")
                        + ". To change one, write <code>$style</code> in it.";
        StringBuilder html =
                new StringBuilder("<p>" + lead + " Each name leads to that definition's code in each style.</p>\n");
        html.append("<table class=summary>\n<tr class=head><th scope=col>Definition<th scope=col>Now<th "
                + "scope=col>Recommended<th scope=col>Why\n");
        for (ComparedDefinition compared :
                all.stream().sorted(ComparedDefinition.BY_URGENCY).toList()) {
            String style = compared.best();
            html.append("<tr><th scope=row>"
                            + Html.link(
                                    pathOf(compared),
                                    Html.name(compared.source().name())))
                    .append("<td data-title=Now>" + compared.now())
                    .append("<td data-title=Recommended>"
                            + (compared.shouldChange() ? "<mark>" + style + "</mark>" : style))
                    .append("<td class=why>" + Html.text(compared.recommended().reason()) + "\n");
        }
        return html + "</table>\n";
    }

    private static String styles() {
        StringBuilder html = new StringBuilder("""
        <h2 id=styles>What each style can do</h2>
        <table class=facts>
        <tr class=head><td><th scope=col>enum<th scope=col>sealed<th scope=col>holder
        """);
        html.append(Html.row("Best for", style -> switch (style) {
            case ENUM -> "Rows, keys and codes that are passed around";
            case SEALED -> "Members that carry run-time data, or may be unknown";
            case HOLDER -> "Settings and messages that are read by name";
        }));
        for (Ability ability : Ability.values()) {
            html.append(Html.row(ability.title(), style -> Html.verdict(ability.of(style))));
        }
        return html + """
        </table>
        <p class=note>All three are immutable at every depth, and need no library. An enum or a sealed type needs \
        <code>$with</code> to be written as its key: without it, Jackson 2 and Gson write an enum's constant name, \
        and a sealed member as <code>{}</code>.</p>
        """;
    }
}
