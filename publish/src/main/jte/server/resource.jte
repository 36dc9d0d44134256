@import dev.lintel.publish.internal.server.ResourceView
@param ResourceView view
<article class="resource">
<p class="eyebrow">${view.kind()}</p>
<h1>${view.title()}</h1>
<div class="address">
<code>${view.iri()}</code>
<a href="${view.href(view.iri())}&amp;format=ttl">Turtle</a>
<a href="${view.href(view.iri())}&amp;format=jsonld">JSON-LD</a>
</div>
@for(ResourceView.Group group : view.groups())
@if(!group.heading().isEmpty())
<h2>${group.heading()}</h2>
@endif
@if(!group.subheading().isEmpty())
<h3>${group.subheading()}</h3>
@endif
<dl class="facts">
@for(ResourceView.Row row : group.rows())
<dt>${row.name()}</dt>
<dd>@for(ResourceView.Piece piece : row.pieces())<%--
--%>@if(piece.iri() != null)<a href="${view.href(piece.iri())}" data-iri="${piece.iri()}">${piece.text()}</a><%--
--%>@else${piece.text()}@endif@endfor<%--
--%>@if(!row.badge().isEmpty()) <span class="badge">${row.badge()}</span>@endif</dd>
@endfor
</dl>
@endfor
</article>
