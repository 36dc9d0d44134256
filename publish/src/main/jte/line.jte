@import dev.lintel.publish.internal.site.view.*
@param Page page
@param Line line
<%-- The comments swallow the line ends, which would show as spaces.
--%>@for(var each : gg.jte.support.ForSupport.of(line.spans()))!{Span span = each.get();}${each.isFirst() ? "" : " "}<%--
--%>@if(span.isExternal())<a rel="external" href="${span.target()}">@template.text(page, span.text())</a><%--
--%>@elseif(span.target() != null)<a href="${page.href(span.target())}" aria-current="${span.target().equals(page.path()) ? "page" : null}">@template.text(page, span.text())</a><%--
--%>@elseif(span.style() == Span.Style.CODE)<code>@template.text(page, span.text())</code><%--
--%>@elseif(span.style() == Span.Style.PLAIN)@template.text(page, span.text())<%--
--%>@else<span class="${span.style().cssClass()}">@template.text(page, span.text())</span><%--
--%>@endif@endfor<%--
--%>@if(!line.note().isEmpty()) <small>@template.text(page, line.note())</small>@endif