module com.example.promise {
    requires org.lltq.io;
    requires org.lltq.shop;
}
