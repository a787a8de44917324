@echo off
rem Starts lltq on the module path. JAVA_HOME picks the JDK; JAVA_OPTS adds options such as -Xmx4g.
setlocal
set "LLTQ_JAVA=java"
if defined JAVA_HOME set "LLTQ_JAVA=%JAVA_HOME%\bin\java"
if exist "%~dp0..\runtime\bin\java.exe" set "LLTQ_JAVA=%~dp0..\runtime\bin\java"
if not defined LLTQ_HOME set "LLTQ_HOME=%~dp0.."
set "LLTQ_LIB=%~dp0..\lib"
set "LLTQ_PATH=%LLTQ_LIB%;%LLTQ_LIB%\common"
set "LLTQ_OPTIONS=--add-modules ALL-MODULE-PATH,java.se"
set "LLTQ_COLLECTOR=-XX:+UseSerialGC"

rem Java reads every jar on the module path as it starts, so a command gets only those it can need.
:next
for %%w in (fit backtest serve desk sync --orders --batch) do if "%~1"=="%%w" set "LLTQ_PATH=%LLTQ_PATH%;%LLTQ_LIB%\sheets"
for %%w in (serve desk sync) do if "%~1"=="%%w" set "LLTQ_PATH=%LLTQ_PATH%;%LLTQ_LIB%\server"
for %%w in (serve desk) do if "%~1"=="%%w" set "LLTQ_OPTIONS=%LLTQ_OPTIONS% --enable-native-access=org.xerial.sqlitejdbc"
for %%w in (serve desk) do if "%~1"=="%%w" set "LLTQ_COLLECTOR=-XX:+UseG1GC -XX:MaxGCPauseMillis=30"
shift
if not "%~1"=="" goto next

"%LLTQ_JAVA%" %LLTQ_COLLECTOR% -XX:MaxRAMPercentage=50 -Djdk.console=java.base -Dlog4j2.statusLoggerLevel=OFF -Dlog4j2.simplelogLevel=OFF %LLTQ_OPTIONS% "-Dlltq.home=%LLTQ_HOME%" %JAVA_OPTS% -p "%LLTQ_PATH%" -m org.lltq.cli/org.lltq.cli.Main %*
exit /b %ERRORLEVEL%
