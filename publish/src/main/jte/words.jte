@import dev.lintel.publish.internal.site.view.Text
@param String words
@for(var each : gg.jte.support.ForSupport.of(Text.pieces(words)))@if(!each.isFirst())<wbr>@endif${each.get()}@endfor