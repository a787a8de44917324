module com.example.embed {
    requires org.lltq.engine;
}
