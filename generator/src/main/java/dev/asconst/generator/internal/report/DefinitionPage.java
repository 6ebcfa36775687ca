package dev.asconst.generator.internal.report;

import dev.asconst.generator.Problem;
import dev.asconst.generator.Style;
import dev.asconst.generator.internal.compare.ComparedDefinition;
import dev.asconst.generator.internal.compare.DefinitionFact;
import dev.asconst.generator.internal.compare.SettingsFact;
import dev.asconst.generator.internal.compare.Usage;
import dev.asconst.generator.internal.compare.Variant;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Secrets;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.typescript.TypeScriptTarget;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** One definition's page: what differs for its data, then the calling code, then the sources. */
final class DefinitionPage {
    private static final int MAX_PROBLEMS = 5;

    private final ComparedDefinition compared;
    private final Style recommended;
    private final boolean isConfiguration;
    private final StringBuilder html = new StringBuilder();

    DefinitionPage(ComparedDefinition compared) {
        this.compared = compared;
        isConfiguration = compared.record() != null;
        recommended = compared.recommended().style();
    }

    String html() {
        QualifiedName name = compared.source().name();
        String index = "../".repeat(Report.pathOf(compared).split("/").length - 1) + Report.INDEX;
        html.append("<nav>" + Html.link(index, "All definitions, and what each style can do") + "</nav>\n");
        html.append("<main>\n<h1>" + Html.name(name) + "</h1>\n");
        html.append("<p class=advice>Now: " + compared.now() + ". <strong>Recommended: " + compared.best()
                + ".</strong> " + Html.text(compared.recommended().reason()) + "</p>\n");
        facts();
        html.append("<h2>Calling it</h2>\n<div class=\"columns " + (isConfiguration ? "two" : "three") + "\">\n");
        compared.shown().forEach(this::usage);
        html.append("</div>\n<h2>Generated source</h2>\n<div class=\"columns two\">\n");
        compared.shown().forEach(this::source);
        if (!isConfiguration) {
            typeScript();
        }
        html.append("</div>\n<h2>Definition</h2>\n<div class=\"columns two\">\n");
        compared.source().files().forEach(this::input);
        return Html.page(
                name + (isConfiguration ? ": holder and record compared" : ": three styles compared"),
                html + "</div>\n</main>\n");
    }

    /** Shows an input file, unless it has a value that the code lacks: a report is passed around. */
    private void input(String path, SourceFile file) {
        html.append("<div>");
        if (file.loss() == SourceFile.Loss.NOTHING) {
            html.append(file(path, Secrets.withoutCommentedSettings(file.text()), Highlighter.YAML));
        } else {
            html.append("<p class=path>" + Html.text(path)
                    + "</p><p class=note>Not shown, since the definition takes only a part of it.</p>");
        }
        html.append("</div>\n");
    }

    private void facts() {
        html.append("<table class=facts>\n<tr class=head><td>");
        compared.shown().forEach(variant -> html.append("<th scope=col>" + title(variant)));
        html.append('\n');
        for (SettingsFact fact : SettingsFact.values()) {
            if (isConfiguration) {
                html.append(Html.row(
                        fact.title(), compared.shown(), Variant::name, variant -> Html.verdict(fact.of(variant))));
            }
        }
        for (DefinitionFact finding : DefinitionFact.values()) {
            if (!isConfiguration && finding.isNews(compared)) {
                row(finding.title(), variant -> Html.verdict(finding.of(Objects.requireNonNull(variant.definition()))));
            }
        }
        row("Source lines", variant -> Texts.number(variant.lines()));
        row("Bytecode", this::bytecode);
        html.append("</table>\n");
    }

    private String bytecode(Variant variant) {
        Variant.Bytecode bytecode = variant.bytecode();
        if (bytecode == null) {
            return "not measured: " + Html.text(compared.unmeasured());
        }
        return Texts.number(bytecode.bytes()) + " bytes in " + Texts.number(bytecode.classes())
                + (bytecode.classes() == 1 ? " class" : " classes")
                + (bytecode.bare() ? ", without $with and $implements" : "");
    }

    private void row(String title, Function<Variant, String> cell) {
        html.append(Html.row(
                title,
                compared.shown(),
                Variant::name,
                variant ->
                        variant.definition() == null ? "<span class=note>not possible</span>" : cell.apply(variant)));
    }

    private void usage(Variant variant) {
        html.append("<div><h3>" + title(variant) + "</h3>");
        Definition definition = variant.definition();
        if (definition == null) {
            html.append("<p class=note>This style cannot express the definition:</p>");
            variant.problems().stream()
                    .filter(Problem::isError)
                    .limit(MAX_PROBLEMS)
                    .forEach(this::problem);
        } else if (isConfiguration) {
            html.append(Html.code(Usage.ofSettings(definition), Highlighter.JAVA));
        } else {
            Usage usage = Usage.of(definition);
            String code = String.join(
                    "\n\n",
                    "// Read\n" + usage.read(),
                    "// Look up\n" + usage.lookUp(),
                    "// Switch\n" + usage.switchOver());
            html.append(Html.code(code, Highlighter.JAVA));
            variant.problems().stream().limit(MAX_PROBLEMS).forEach(this::problem);
            noteLostReferences(definition);
        }
        html.append("</div>\n");
    }

    /** Shows a problem with its file's name alone, since the page must be the same on every machine. */
    private void problem(Problem problem) {
        String kind = problem.isError() ? "refusal" : "note";
        String place = problem.file().getFileName() + ":" + problem.line() + ":" + problem.column();
        String text = problem.message() + (problem.isError() ? ". Fix: " + problem.cure() : "");
        html.append("<p class=" + kind + "><code>" + Html.text(place) + "</code> " + Html.text(text) + "</p>");
    }

    private void noteLostReferences(Definition definition) {
        List<String> lost = compared.definitions()
                .flatMap(other -> other.header().references().stream())
                .filter(target -> !definition.header().references().contains(target))
                .map(QualifiedName::simple)
                .distinct()
                .toList();
        if (!lost.isEmpty()) {
            html.append("<p class=note>References to " + Html.text(Texts.some(lost))
                    + " are shown as keys, since every definition is a holder in this variant, "
                    + "or cannot have its style."
                    + " In your build, a reference to an enum or a sealed type has that type.</p>");
        }
    }

    private void source(Variant variant) {
        if (variant.definition() != null) {
            html.append("<div><h3>" + title(variant) + "</h3>");
            variant.files()
                    .forEach(file ->
                            html.append(file(variant.name() + "/" + file.path(), file.source(), Highlighter.JAVA)));
            html.append("</div>\n");
        }
    }

    private void typeScript() {
        Variant variant = compared.variant(recommended);
        String source = variant.typeScript();
        html.append("<div><h3>TypeScript <small>as " + variant.style() + "</small></h3>");
        if (source == null) {
            html.append("<p class=note>None: the goal or command <code>typescript</code> says why.</p>");
        } else {
            html.append(file(
                    TypeScriptTarget.path(Objects.requireNonNull(variant.definition())),
                    source,
                    Highlighter.TYPESCRIPT));
        }
        html.append("</div>\n");
    }

    private static String file(String path, String text, Highlighter language) {
        return "<p class=path>" + Html.text(path) + "</p>" + Html.code(text, language);
    }

    private String title(Variant variant) {
        return variant.name() + (variant.name().equals(compared.best()) ? " <mark>recommended</mark>" : "");
    }
}
