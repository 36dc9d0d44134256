@import dev.lintel.publish.internal.site.view.*
@param Page page
@param Block block
@if(block instanceof Block.Heading heading)
<h2>@template.line(page, heading.words())</h2>
@elseif(block instanceof Block.Paragraph paragraph)
<p class="${paragraph.cssClass()}">@template.line(page, paragraph.line())</p>
@elseif(block instanceof Block.Code code)
<pre tabindex="0">${code.text()}</pre>
@elseif(block instanceof Block.Folded folded)
<details open="${folded.open()}">
<summary>@template.line(page, folded.summary())</summary>
@template.block(page, folded.content())
</details>
@elseif(block instanceof Block.Items items)
<ul class="${items.cssClass()}">
@for(Line item : items.items())
<li>@template.line(page, item)</li>
@endfor
</ul>
@elseif(block instanceof Block.Facts facts)
<dl class="facts">
@for(Block.Fact fact : facts.facts())
<dt>@template.text(page, fact.name())</dt>
@if(fact.values().size() == 1)
<dd>@template.line(page, fact.values().get(0))</dd>
@else
<dd>@template.block(page, new Block.Items(fact.values(), "chips"))</dd>
@endif
@endfor
</dl>
@elseif(block instanceof Block.Totals totals)
<div class="totals">
@for(Block.Total total : totals.totals())
<a href="${page.href(total.path())}"><b>@template.text(page, Span.count(total.count()).text())</b> @template.text(page, Text.phrase(total.what()))</a>
@endfor
</div>
@elseif(block instanceof Block.Table table)
@template.table(page, table)
@elseif(block instanceof Block.Tree tree)
@template.tree(page, tree.roots(), tree.cssClass())
@elseif(block instanceof Block.ClassTree tree)
@template.classTree(page, tree.nodes(), "class-tree")
@elseif(block instanceof Block.Prose prose)
<div class="introduction">$unsafe{prose.html()}</div>
@elseif(block instanceof Block.Chart chart)
@template.chart(chart.figure())
@endif
