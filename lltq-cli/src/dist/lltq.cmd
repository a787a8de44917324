@echo off
rem Starts lltq on the module path. JAVA_HOME picks the JDK; JAVA_OPTS adds options such as -Xmx4g.
