/** Optional: without this file the jar is a plain one, found through META-INF/services. */
module com.example.window {
    requires org.lltq.api;

    provides org.lltq.api.spi.SearchHeuristic with
            com.example.window.WindowHeuristic;
}
