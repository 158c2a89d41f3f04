package dev.bareglass.service.page;

import java.util.Optional;

/** A page and its API. */
interface Site {

    /** The page's name: that of its HTML file and of its script. */
    String page();

    /**
     * What to send as JSON for a route like "GET /api/state"; empty if there is no such route. It throws
     * {@link IllegalArgumentException} for a bad request.
     */
    Optional<Object> answer(String route, String query, RequestBody body);

    /** Its routes, for someone who tried another. */
    String routes();
}
