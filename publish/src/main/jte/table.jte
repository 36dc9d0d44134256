@import dev.lintel.publish.internal.site.view.*
@param Page page
@param Block.Table table
!{var labels = table.columns().stream().map(column -> page.words(Text.phrase(column.name()))).toList();}
<table class="${table.cssClass()}">
<thead><tr>
@for(Block.Column column : table.columns())
<th scope="col" class="${column.cssClass()}">@template.text(page, Text.phrase(column.name()))</th>
@endfor
</tr></thead>
<tbody>
@for(Block.Row row : table.rows())
<tr id="${row.id()}">
<th scope="row" class="${table.columns().get(0).cssClass()}">@template.line(page, row.cells().get(0))</th>
@for(int i = 1; i < row.cells().size(); i++)
!{Block.Column column = table.columns().get(i);}
<td class="${column.cssClass()}" data-label="${column.cssClass() == null ? null : labels.get(i)}">@template.line(page, row.cells().get(i))</td>
@endfor
</tr>
@endfor
</tbody>
</table>
