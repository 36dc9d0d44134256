@import dev.lintel.publish.internal.server.ResourceView
@param ResourceView view
<article class="resource" data-iri="${view.iri()}" data-global-id="${view.globalId()}">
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
@if(!group.subheading().text().isEmpty())
<h3>@template.server.piece(view, group.subheading())</h3>
@endif
<dl class="facts">
@for(ResourceView.Row row : group.rows())
<dt>@template.server.piece(view, row.name())</dt>
      <dd class="${row.pieces().isEmpty() ? "drawn" : null}">@for(ResourceView.Piece piece : row.pieces())@template.server.piece(view, piece)@endfor<%--
        --%>@if(!row.badge().isEmpty()) <span class="badge">${row.badge()}</span>@endif<%--
        --%>@if(row.figure().isPresent())@template.chart(row.figure().get())@endif<%--
        --%>@if(!row.table().isEmpty())
          <table class="points">
            <thead><tr>@for(String title : row.table().get(0))<th scope="col" class="number">${title}</th>@endfor</tr></thead>
            <tbody>
              @for(var cells : row.table().subList(1, row.table().size()))
                <tr>@for(String cell : cells)<td class="number">${cell}</td>@endfor</tr>
              @endfor
            </tbody>
          </table>
        @endif</dd>
@endfor
</dl>
@endfor
</article>
