package dev.lintel.publish.internal.server;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.HashMap;
import java.util.Map;

/** Routes every path except the SPARQL endpoint's. The paths under /_/ serve the workbench, and may change with it. */
final class Routes extends HttpServlet {
    private static final long serialVersionUID = 1;

    private final transient Map<String, Exchange.Handler> gets = new HashMap<>();
    private final transient Map<String, Exchange.Handler> posts = new HashMap<>();
    private final transient Exchange.Handler byPath;

    Routes(Workbench workbench, Validation validation, Resources resources) {
        gets.putAll(Assets.handlers());
        gets.put("/resource", resources::byParameter);
        gets.put("/_/overview", workbench::overview);
        gets.put("/_/elements", workbench::elements);
        gets.put("/_/tree", workbench::tree);
        gets.put("/_/path", workbench::path);
        gets.put("/_/terms", workbench::terms);
        gets.put("/_/rule", Validation::rule);
        posts.put("/_/syntax", workbench::syntax);
        posts.put("/_/owners", workbench::owners);
        gets.put("/_/findings", validation::ofOpenModel);
        posts.put("/validate", validation::ofPostedModel);
        posts.put("/_/check", validation::ofOpenModelWithChecks);
        posts.put("/_/open", workbench::open);
        posts.put("/_/close", workbench::close);
        byPath = resources::byPath;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) {
        String path = request.getRequestURI();
        new Exchange(request, response).answer(exchange -> {
            exchange.require(posts.containsKey(path) ? "POST" : "GET");
            posts.getOrDefault(path, gets.getOrDefault(path, byPath)).handle(exchange);
        });
    }
}
