@import dev.lintel.publish.internal.site.view.*
@param Page page
@param Text text
<%-- The comments swallow the line ends, which would show as spaces.
--%>@if(text.isPhrase() && page.switches(text))<span class="phrase" data-en="${page.words(text, "en")}" data-de="${page.words(text, "de")}" data-fr="${page.words(text, "fr")}" data-nl="${page.words(text, "nl")}">${page.words(text)}</span><%--
--%>@elseif(text.isPhrase())${page.words(text)}<%--
--%>@elseif(text.versions().size() > 1)<span class="translated"><%--
--%>@for(var each : gg.jte.support.ForSupport.of(text.versions()))<%--
--%><span lang="${each.get().language().isEmpty() ? "und" : each.get().language()}" hidden="${!each.isFirst()}">@template.words(each.get().words())</span><%--
--%>@endfor</span><%--
--%>@elseif(text.versions().get(0).language().isEmpty())@template.words(text.own())<%--
--%>@else<span lang="${text.versions().get(0).language()}">@template.words(text.own())</span>@endif