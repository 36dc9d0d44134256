@import dev.lintel.publish.internal.site.view.*
@param Frame frame
@param Page page
@param String jsonLd
<!DOCTYPE html>
<html lang="${page.language()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'self' file:">
<meta name="generator" content="Lintel">
<title>${page.words(page.title())}@if(!page.path().equals("index.html")) · ${frame.title()}@endif</title>
@if(!page.lead().own().isEmpty())
<meta name="description" content="${page.words(page.lead())}">
@endif
@for(String stylesheet : frame.stylesheets())
<link rel="stylesheet" href="${page.href(stylesheet)}">
@endfor
<link rel="icon" href="${page.href(frame.logo() == null ? "icon.svg" : frame.logo())}">
<script defer src="${page.href("site.js")}"></script>
@if(page.iri() != null)
<link rel="canonical" href="${page.iri()}">
<link rel="alternate" type="text/turtle" href="index.ttl">
<link rel="alternate" type="application/ld+json" href="index.jsonld">
<%-- In JSON, "<" occurs only inside strings. Escaped, it can neither close the script nor open a comment. --%>
<script type="application/ld+json">$unsafe{jsonLd.replace("<", "\\u003c")}</script>
@endif
</head>
<body>
<a class="skip" href="#_main">@template.text(page, Text.phrase("Skip to the content"))</a>
@template.masthead(frame, page)
<div class="wrap page${page.side().isEmpty() ? "" : " with-side"}">
<main id="_main">
@if(!page.crumbs().isEmpty())
<nav class="crumbs" aria-label="Breadcrumb">@template.line(page, Line.of(page.crumbs())) @template.text(page, page.title())</nav>
@endif
@if(!page.kind().isEmpty())
<p class="eyebrow">@template.text(page, Text.phrase(page.kind()))</p>
@endif
<h1>@template.text(page, page.title())</h1>
@if(page.iri() != null)
<div class="address"><code>@template.words(page.iri())</code><button type="button" hidden>@template.text(page, Text.phrase("Copy"))</button></div>
@endif
@if(!page.lead().isEmpty())
<p class="lead prose">@template.text(page, page.lead())</p>
@endif
@for(Block block : page.blocks())
@template.block(page, block)
@endfor
</main>
@if(!page.side().isEmpty())
<aside class="side">
@for(Page.Panel panel : page.side())
<section>
<h2>@template.text(page, panel.title())</h2>
@template.block(page, panel.content())
</section>
@endfor
</aside>
@endif
</div>
<footer><div class="wrap">
<p>@template.line(page, frame.credit())</p>
<p>@template.text(page, Text.phrase("Published with Lintel")) · <a href="${page.href("vocabulary.html")}">@template.text(page, Text.phrase("Vocabulary"))</a></p>
</div></footer>
</body>
</html>
