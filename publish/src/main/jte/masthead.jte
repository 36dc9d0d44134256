@import dev.lintel.publish.internal.site.view.*
@param Frame frame
@param Page page
<header class="masthead"><div class="wrap">
<a class="brand" href="${page.href("index.html")}">
@if(frame.logo() != null)
<img src="${page.href(frame.logo())}" alt="">
@endif
<span>${frame.title()}<small>@template.text(page, frame.subtitle())</small></span>
</a>
<div class="search" role="search" hidden>
<span id="_prompt" hidden>@template.text(page, Text.phrase("Search the library"))</span>
<input id="_search" type="search" placeholder="${page.words(Text.phrase("Search the library"))}" aria-labelledby="_prompt" role="combobox" aria-controls="_results" aria-expanded="false" aria-autocomplete="list" autocomplete="off" spellcheck="false">
<div id="_results" class="results" role="listbox" aria-labelledby="_prompt" hidden></div>
</div>
@if(frame.languages().size() > 1)
<select id="_language" aria-label="${page.words(Text.phrase("Language"))}" autocomplete="off" hidden>
@for(Text.Version language : frame.languages())
<option value="${language.language().isEmpty() ? "und" : language.language()}">${language.words()}</option>
@endfor
</select>
@endif
</div></header>
<nav class="menu" aria-label="${page.words(Text.phrase("Sections"))}"><div class="wrap">
@for(Section section : frame.menu())
<a href="${page.href(frame.pathOf(section))}" aria-current="${section == page.section() ? "true" : null}">@template.text(page, section.title())</a>
@endfor
</div></nav>
@if(!frame.banner().isEmpty())
<div class="banner"><p class="wrap">@template.line(page, frame.banner())</p></div>
@endif
