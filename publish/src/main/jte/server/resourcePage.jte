@import dev.lintel.publish.internal.server.ResourceView
@param ResourceView view
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${view.title()} · Lintel</title>
<link rel="stylesheet" href="/_/site.css">
<link rel="stylesheet" href="/_/workbench.css">
<link rel="icon" href="/_/icon.svg">
</head>
<body>
<header class="masthead"><div class="wrap">
<a class="brand" href="/"><img src="/_/icon.svg" alt=""><span>Lintel<small>Workbench</small></span></a>
</div></header>
<main class="wrap page">
@template.server.resource(view)
</main>
</body>
</html>
