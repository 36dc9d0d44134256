@import dev.lintel.publish.internal.site.view.*
@param Page page
@param java.util.List<Block.ClassNode> nodes
@param String cssClass
<ul class="${cssClass}">
@for(Block.ClassNode node : nodes)
@if(node.subclasses() == 0)
<li>@template.line(page, node.line())</li>
@else
<li><details data-class="${node.position()}" open="${!node.shown().isEmpty()}"><summary>@template.line(page, node.line().and(Span.count(node.subclasses())))</summary>
@if(!node.shown().isEmpty())
@template.classTree(page, node.shown(), "")
@endif
</details></li>
@endif
@endfor
</ul>
