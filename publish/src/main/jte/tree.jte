@import dev.lintel.publish.internal.site.view.*
@param Page page
@param java.util.List<Block.Branch> branches
@param String cssClass
<ul class="${cssClass}">
@for(Block.Branch branch : branches)
<li><div>
@if(!branch.operator().isEmpty())
<span class="operator">${branch.operator()}</span>
@endif
<span>@template.line(page, branch.line())</span>
@if(!branch.amount().isEmpty())
<span class="amount">@template.line(page, branch.amount())</span>
@endif
</div>
@if(!branch.children().isEmpty())
@template.tree(page, branch.children(), "")
@endif
</li>
@endfor
</ul>
